import { hasText, textAt } from '@xvad/unpack';
import { endsCut, epochMs, type Gates, HEADER_BYTES, positionFrom, type Radial, siteId } from './radial.js';

export const POINTERS_AT = 32;
export const MOMENT_HEADER_BYTES = 28;
const MAX_BLOCKS = 16;

/** Whether a Message 31 starts at `start`: the type, and a first pointer that leads to a block. */
export function isMessage31(bytes: Uint8Array, view: DataView, start: number): boolean {
  if (bytes[start + 15] !== 31) return false;
  const body = start + HEADER_BYTES;
  const blockCount = view.getUint16(body + 30);
  const first = body + view.getUint32(body + POINTERS_AT);
  const named = ['RVOL', 'RELV', 'RRAD'].some((name) => hasText(bytes, first, name));
  return blockCount >= 1 && blockCount <= MAX_BLOCKS && named;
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
  const findBlock = (name: string, minBytes: number): number | undefined => {
    for (let i = 0; i < blockCount; i++) {
      const block = body + view.getUint32(body + POINTERS_AT + 4 * i);
      if (block + minBytes <= end && hasText(bytes, block, name)) return block;
    }
    return undefined;
  };
  const volume = findBlock('RVOL', 42);
  const constants = findBlock('RRAD', 18);
  const velocity = findBlock('DVEL', 4);
  const reflectivity = findBlock('DREF', 4);
  const nyquistMs = constants ? view.getUint16(constants + 16) / 100 : 0;
  const radial: Radial = {
    cut: bytes[body + 22],
    number: view.getUint16(body + 10),
    azimuthDeg: view.getFloat32(body + 12),
    elevationDeg: view.getFloat32(body + 24),
    nyquistMs,
    endsCut: endsCut(bytes[body + 21]),
    timeMs: epochMs(view.getUint16(body + 8), view.getUint32(body + 4)),
    siteId: siteId(textAt(bytes, body, 4)),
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
