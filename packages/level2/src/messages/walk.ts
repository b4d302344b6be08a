import { viewOf } from '@xvad/unpack';
import { isMessage1, parseMessage1 } from './message1.js';
import { isMessage31, parseMessage31 } from './message31.js';
import { FRAME_BYTES, HEADER_BYTES, isSound, type Radial, SPARE_BYTES } from './radial.js';

/** Enough of a message to tell whether it is a radial. */
const PROBE_BYTES = HEADER_BYTES + 36;
const SIZE_IN_HEADER_END = 0xffff;

export function messageBytes(view: DataView, start: number): number {
  const halfwords = view.getUint16(start + 12);
  const type = view.getUint8(start + 15);
  if (halfwords === SIZE_IN_HEADER_END) return SPARE_BYTES + view.getUint32(start + 24);
  return type === 31 || type === 29 ? SPARE_BYTES + 2 * halfwords : FRAME_BYTES;
}

/** Where the next radial starts, or the end. Searching, not stepping, gets past garbage of any length. */
function findRadial(bytes: Uint8Array, view: DataView, from: number): number {
  for (let at = from; at + PROBE_BYTES <= bytes.length; at++) {
    // Metadata is mostly zeros, which can be passed eight at a time.
    while (at + PROBE_BYTES + 8 <= bytes.length && view.getFloat64(at + 15) === 0) at += 8;
    const type = bytes[at + 15];
    if ((type === 31 && isMessage31(bytes, view, at)) || (type === 1 && isMessage1(view, at))) return at;
  }
  return bytes.length;
}

/** Whether the bytes from `start` to `end` are whole messages, none of them a radial. */
function holdsOtherMessages(view: DataView, start: number, end: number): boolean {
  let at = start;
  while (at + HEADER_BYTES <= end) {
    const type = view.getUint8(at + 15);
    if (type === 1 || type === 31) return false;
    at += messageBytes(view, at);
  }
  return at === end;
}

/** Calls `visit` with each sound radial in a run of messages. Returns whether anything had to be left out. */
export function walkRadials(bytes: Uint8Array, visit: (radial: Radial) => void): { damaged: boolean } {
  const view = viewOf(bytes);
  let damaged = false;
  // Old metadata can be garbage while the radials are sound, so what comes before the first is not judged.
  for (let at = findRadial(bytes, view, 0); at < bytes.length; ) {
    const end = at + messageBytes(view, at);
    const whole = end <= bytes.length && end >= at + PROBE_BYTES;
    const isNew = bytes[at + 15] === 31;
    const radial = whole ? (isNew ? parseMessage31(bytes, view, at, end) : parseMessage1(bytes, view, at)) : undefined;
    const sound = radial !== undefined && isSound(radial);
    if (sound) visit(radial);
    at = findRadial(bytes, view, sound ? end : at + 1);
    damaged ||= !sound || !holdsOtherMessages(view, end, at);
  }
  return { damaged };
}
