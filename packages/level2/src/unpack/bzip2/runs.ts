import type { ByteSink } from '../byte-sink.js';

/** The most that one step can write. */
const STEP_BYTES = 4 + 255 + 4;

function expandWhileRoom(text: DataView, from: number, size: number, sink: ByteSink): number {
  const output = new DataView(sink.bytes.buffer);
  const room = sink.bytes.length - STEP_BYTES;
  let out = sink.length;
  let i = from;
  while (i < size && out <= room) {
    const four = text.getInt32(i, true);
    output.setInt32(out, four, true);
    const differences = (four ^ (four >>> 8)) & 0xffffff;
    if (differences !== 0 || i + 4 >= size) {
      // No run can start before the last byte that differs from its neighbor.
      const step = Math.min(differences === 0 ? 4 : 4 - (Math.clz32(differences) >> 3), size - i);
      i += step;
      out += step;
    } else {
      const end = out + 4 + text.getUint8(i + 4);
      for (out += 4; out < end; out += 4) output.setInt32(out, four, true);
      out = end;
      i += 5;
    }
  }
  sink.length = out;
  return i;
}

/** Four equal bytes are followed by a count of further ones. `text` must have spare bytes after it in its buffer. */
export function expandRuns(text: Uint8Array, sink: ByteSink): void {
  const view = new DataView(text.buffer, text.byteOffset);
  for (let i = 0; i < text.length; i = expandWhileRoom(view, i, text.length, sink)) sink.reserve(STEP_BYTES);
}
