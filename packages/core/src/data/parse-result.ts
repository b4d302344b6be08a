import { XvadError } from '../support/errors.js';
import { decodeText, encodingOf, parseJson } from '../support/text.js';

/** Up to this size, a result is parsed as one text. */
const WHOLE_BYTES = 32 * 2 ** 20;
const [QUOTE, BACKSLASH, OPEN_LIST, CLOSE_LIST, OPEN, CLOSE] = [...'"\\[]{}'].map((mark) => mark.charCodeAt(0));

/** The start and end of each object in the lists of the outermost one. */
function listedObjects(bytes: Uint8Array): [number, number][] {
  const spans: [number, number][] = [];
  const open: number[] = [];
  for (let i = 0, start = 0; i < bytes.length; i++) {
    const byte = bytes[i];
    if (byte === QUOTE) {
      for (i++; i < bytes.length && bytes[i] !== QUOTE; i++) if (bytes[i] === BACKSLASH) i++;
    } else if (byte === OPEN || byte === OPEN_LIST) {
      if (open.push(byte) === 3) start = i;
    } else if (byte === CLOSE || byte === CLOSE_LIST) {
      if (open.pop() === OPEN && open.length === 2 && open[1] === OPEN_LIST) spans.push([start, i + 1]);
    }
  }
  return spans;
}

/** A large result is parsed a profile at a time, since no string can hold much over 500 MB. */
export function parseResult(source: string | Uint8Array | ArrayBuffer): unknown {
  const bytes = source instanceof ArrayBuffer ? new Uint8Array(source) : source;
  if (typeof bytes === 'string' || bytes.length <= WHOLE_BYTES || encodingOf(bytes) !== 'utf-8')
    return parseJson(decodeText(bytes));
  const spans = listedObjects(bytes);
  const between = [...spans, [bytes.length]].map(([start], i) => bytes.subarray(spans[i - 1]?.[1] ?? 0, start));
  if (between.reduce((sum, { length }) => sum + length, 0) > 8 * WHOLE_BYTES)
    throw new XvadError('wrong-format', 'this JSON is not a saved XVAD result, or is cut short; make it again');
  // Each object leaves an empty one in the frame, and takes its place again in the same order.
  const frame = parseJson(between.map((part) => decodeText(part)).join('{}'));
  let next = 0;
  const restore = (item: unknown): unknown =>
    typeof item === 'object' && item && !Array.isArray(item)
      ? parseJson(decodeText(bytes.subarray(...spans[next++])))
      : item;
  return Object.fromEntries(
    Object.entries(frame ?? {}).map(([name, value]) => [name, Array.isArray(value) ? value.map(restore) : value]),
  );
}
