/** Node and every browser have it, but this package takes neither's types. */
declare const TextEncoder: new () => { encode(text: string): Uint8Array };

const CHUNK_LENGTH = 2 ** 16;

/** Many small texts as UTF-8, in pieces that are worth a write. */
export function* encodeInChunks(texts: Iterable<string>): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  let pending = '';
  for (const text of texts) {
    pending += text;
    if (pending.length < CHUNK_LENGTH) continue;
    yield encoder.encode(pending);
    pending = '';
  }
  if (pending) yield encoder.encode(pending);
}
