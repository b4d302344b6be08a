import { textAt, viewOf } from '@xvad/unpack';
import { endsCut, epochMillis, type Gates, HEADER_BYTES, positionFrom, type Radial, siteId } from './radial.js';

export const POINTERS_AT = 32;
export const MOMENT_HEADER_BYTES = 28;
const MAX_BLOCKS = 16;
/** A block's four letters as one number, which is quicker to compare than text. */
const [VOLUME, ELEVATION, CONSTANTS, VELOCITY, REFLECTIVITY] = ['RVOL', 'RELV', 'RRAD', 'DVEL', 'DREF'].map((name) =>
  viewOf(Uint8Array.from(name, (letter) => letter.charCodeAt(0))).getInt32(0),
);
const NAME_BYTES = 4;

/** Every radial of a volume repeats it. */
let lastSite: { letters: number; id?: string } = { letters: 0 };

function siteAt(bytes: Uint8Array, view: DataView, at: number): string | undefined {
  const letters = view.getInt32(at);
  if (letters !== lastSite.letters) lastSite = { letters, id: siteId(textAt(bytes, at, NAME_BYTES)) };
  return lastSite.id;
}

/** Whether a Message 31 starts at `start`: the type, and a first pointer that leads to a block. */
export function isMessage31(bytes: Uint8Array, view: DataView, start: number): boolean {
  if (bytes[start + 15] !== 31) return false;
  const body = start + HEADER_BYTES;
  const blockCount = view.getUint16(body + 30);
  const first = body + view.getUint32(body + POINTERS_AT);
  const name = first + NAME_BYTES <= bytes.length && view.getInt32(first);
  return blockCount >= 1 && blockCount <= MAX_BLOCKS && (name === VOLUME || name === ELEVATION || name === CONSTANTS);
}

function readGates(bytes: Uint8Array, view: DataView, block: number, end: number): Gates | undefined {
  if (block + MOMENT_HEADER_BYTES > end) return undefined;
  const count = view.getUint16(block + 8);
  const wordBits = bytes[block + 19];
  const data = block + MOMENT_HEADER_BYTES;
  if ((wordBits !== 8 && wordBits !== 16) || data + (count * wordBits) / 8 > end) return undefined;
  return {
    firstGateM: view.getInt16(block + 10),
    gateSpacingM: view.getUint16(block + 12),
    scale: view.getFloat32(block + 20),
    offset: view.getFloat32(block + 24),
    codes:
      wordBits === 8
        ? bytes.subarray(data, data + count)
        : Uint16Array.from({ length: count }, (_, gate) => view.getUint16(data + 2 * gate)),
  };
}

/** The radial format since 2008 (ICD 2620002, table XVII). Block sizes differ between builds, so follow the pointers. */
export function parseMessage31(bytes: Uint8Array, view: DataView, start: number, end: number): Radial | undefined {
  const body = start + HEADER_BYTES;
  const blockCount = view.getUint16(body + 30);
  if (body + POINTERS_AT + 4 * blockCount > end) return undefined;
  let volume: number | undefined;
  let constants: number | undefined;
  let velocity: number | undefined;
  let reflectivity: number | undefined;
  for (let i = 0; i < blockCount; i++) {
    const block = body + view.getUint32(body + POINTERS_AT + 4 * i);
    const name = block + NAME_BYTES <= end && view.getInt32(block);
    if (name === VOLUME && block + 42 <= end) volume ??= block;
    else if (name === CONSTANTS && block + 18 <= end) constants ??= block;
    else if (name === VELOCITY) velocity ??= block;
    else if (name === REFLECTIVITY) reflectivity ??= block;
  }
  const nyquistMs = constants ? view.getUint16(constants + 16) / 100 : 0;
  const radial: Radial = {
    cut: bytes[body + 22],
    number: view.getUint16(body + 10),
    azimuthDeg: view.getFloat32(body + 12),
    elevationDeg: view.getFloat32(body + 24),
    nyquistMs,
    endsCut: endsCut(bytes[body + 21]),
    timeMillis: epochMillis(view.getUint16(body + 8), view.getUint32(body + 4)),
    siteId: siteAt(bytes, view, body),
    vcp: volume && view.getUint16(volume + 40),
    position: volume
      ? positionFrom(
          view.getFloat32(volume + 8),
          view.getFloat32(volume + 12),
          view.getInt16(volume + 16),
          view.getUint16(volume + 18),
          nyquistMs,
        )
      : undefined,
    velocity: velocity ? readGates(bytes, view, velocity, end) : undefined,
    reflectivity: reflectivity ? readGates(bytes, view, reflectivity, end) : undefined,
  };
  // Velocities cannot be unfolded without the Nyquist velocity.
  return velocity && !(radial.velocity && constants) ? undefined : radial;
}
