import { FIRST_VALID_CODE, type VelocitySweep, type Volume } from '../data/volume.js';
import { median, round } from '../math/statistics.js';

export interface SweepSummary {
  cut: number;
  elevationDeg: number;
  radials: number;
  /** The median over the radials. */
  nyquistMs: number;
  firstGateM: number;
  gateSpacingM: number;
  validGates: number;
  /** Of the valid gates as stored, still aliased: a checksum for comparing readers. */
  velocitySumMs: number;
}

export interface VolumeSummary extends Omit<Volume, 'sweeps' | 'reflectivity'> {
  sweeps: SweepSummary[];
}

function summarizeSweep(sweep: VelocitySweep): SweepSummary {
  const { cut, codes, firstGateM, gateSpacingM, offset, scale } = sweep;
  let validGates = 0;
  let codeSum = 0;
  for (let i = 0; i < codes.length; i++) {
    if (codes[i] < FIRST_VALID_CODE) continue;
    validGates++;
    codeSum += codes[i];
  }
  return {
    cut,
    elevationDeg: round(sweep.elevationDeg, 2),
    radials: sweep.azimuthsDeg.length,
    nyquistMs: round(median(sweep.nyquistMs), 2),
    firstGateM,
    gateSpacingM,
    validGates,
    velocitySumMs: round((codeSum - validGates * offset) / scale, 2),
  };
}

/** What a volume holds: every cut with velocity, as stored. */
export function inspectVolume({ sweeps, reflectivity: _, ...rest }: Volume): VolumeSummary {
  return { ...rest, sweeps: sweeps.map(summarizeSweep) };
}
