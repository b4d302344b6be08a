import { createRequire } from 'node:module';
import { ByteSink } from '../../packages/unpack/dist/byte-sink.js';
import { ScriptBlockDecoder } from '../../packages/unpack/dist/bzip2/block-script.js';
import { bunzip2Into } from '../../packages/unpack/dist/bzip2/bunzip2.js';
import { timed } from './measure.js';

const require = createRequire(import.meta.url);
const ROOM = 2 ** 21;

/** The time that each decoder takes over the same records, on one thread. */
export async function raceDecoders(records) {
  const foxglove = await require('@foxglove/wasm-bz2').init();
  const script = new ScriptBlockDecoder();
  const decoders = {
    'Ours, WebAssembly': (record) => bunzip2Into(record, new ByteSink(ROOM, ROOM)).bytes,
    'Ours, the script fallback': (record) => bunzip2Into(record, new ByteSink(ROOM, ROOM), script).bytes,
    '`@foxglove/wasm-bz2`': (record) => foxglove.decompress(record, ROOM, { small: false }),
    '`seek-bzip`': (record) => require('seek-bzip').decode(Buffer.from(record)),
  };
  const results = [];
  for (const [name, decode] of Object.entries(decoders)) {
    results.push([name, ...(await timed(() => records.reduce((sum, record) => sum + decode(record).length, 0)))]);
  }
  if (new Set(results.map(([, , bytes]) => bytes)).size > 1) throw new Error('the decoders disagree');
  return results;
}
