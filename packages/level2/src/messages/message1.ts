import { wrap180 } from '@xvad/core/internal';
import { endsCut, epochMillis, FRAME_BYTES, type Gates, HEADER_BYTES, type Radial } from './radial.js';

export const ANGLE_UNIT_DEG = 180 / 32_768;
export const VELOCITY_OFFSET = 129;
export const REFLECTIVITY_OFFSET = 66;
const FIXED_BYTES = 100;
const HALF_METER_RESOLUTION = 2;
const ONE_METER_RESOLUTION = 4;

/** Whether a Message 1 starts at `start`: the type, in a single segment of a sensible size. */
export function isMessage1(view: DataView, start: number): boolean {
  if (view.getUint8(start + 15) !== 1) return false;
  const sizeBytes = 2 * view.getUint16(start + 12);
  const dated =
    epochMillis(view.getUint16(start + HEADER_BYTES + 4), view.getUint32(start + HEADER_BYTES)) !== undefined;
  return sizeBytes >= FIXED_BYTES && sizeBytes <= FRAME_BYTES && view.getUint32(start + 24) === 0x10001 && dated;
}

/** The radial format used until 2008 (ICD 2620002, table III). The whole frame must be present. */
export function parseMessage1(bytes: Uint8Array, view: DataView, start: number): Radial | undefined {
  const body = start + HEADER_BYTES;
  let whole = true;
  /** `slot` is 0 for the surveillance fields and 2 for the Doppler fields beside them. */
  const gates = (slot: number, scale: number, offset: number): Gates | undefined => {
    const count = view.getUint16(body + 26 + slot);
    const pointer = view.getUint16(body + 36 + slot);
    if (count === 0 || pointer === 0) return undefined;
    whole &&= HEADER_BYTES + pointer + count <= FRAME_BYTES;
    const codes = bytes.subarray(body + pointer, body + pointer + count);
    return {
      firstGateM: view.getInt16(body + 18 + slot),
      gateSpacingM: view.getUint16(body + 22 + slot),
      scale,
      offset,
      codes,
    };
  };
  const resolution = view.getUint16(body + 42);
  const radial: Radial = {
    cut: view.getUint16(body + 16),
    number: view.getUint16(body + 10),
    azimuthDeg: view.getUint16(body + 8) * ANGLE_UNIT_DEG,
    elevationDeg: wrap180(view.getUint16(body + 14) * ANGLE_UNIT_DEG),
    nyquistMs: view.getUint16(body + 60) / 100,
    endsCut: endsCut(view.getUint16(body + 12)),
    timeMillis: epochMillis(view.getUint16(body + 4), view.getUint32(body)),
    vcp: view.getUint16(body + 44),
    reflectivity: gates(0, 2, REFLECTIVITY_OFFSET),
    velocity: gates(2, 4 / resolution, VELOCITY_OFFSET),
  };
  const scaled = !radial.velocity || resolution === HALF_METER_RESOLUTION || resolution === ONE_METER_RESOLUTION;
  return whole && scaled ? radial : undefined;
}
