/** Where a radar stands. */
export interface Site {
  /** Such as `KCRP`. Outside NEXRAD, whatever the file calls the radar. */
  id: string;
  /** The place, such as `Corpus Christi, TX`. */
  name?: string;
  latitude: number;
  longitude: number;
  /** Height of the antenna above sea level. */
  antennaHeightM: number;
}

/** One turn of the antenna. A gate's value is `(code - offset) / scale`; codes 0 and 1 hold no value. */
export interface Sweep {
  /** Position in the scan pattern, from 1. */
  cut: number;
  /** Median elevation of the radials. */
  elevationDeg: number;
  /** One per radial, in scan order. */
  azimuthsDeg: Float32Array;
  /** Slant range to the center of the first gate. */
  firstGateM: number;
  gateSpacingM: number;
  gateCount: number;
  scale: number;
  offset: number;
  /** Radial after radial: `codes[radial * gateCount + gate]`. */
  codes: Uint8Array | Uint16Array;
}

/** A sweep of Doppler velocity in m/s, positive away from the radar, still aliased. */
export interface VelocitySweep extends Sweep {
  /** One per radial. Zero means that the radar has already unfolded the velocities. */
  nyquistMs: Float32Array;
  /** The format stores any faster speed as this one, so gates that reach it are not used. */
  clippedMs?: number;
}

/** Which way a file counts a velocity as positive: away from the radar, or toward it. */
export type VelocitySign = 'away' | 'toward';

/** One volume scan of one radar. */
export interface Volume {
  site: Site;
  /** Of the ground at the radar, above sea level, where the file gives it. */
  groundHeightM?: number;
  /** Start of the scan: ISO 8601, UTC. */
  time: string;
  /** Volume coverage pattern. */
  vcp?: number;
  /** Between the beam's half-power points, where the file gives it. */
  beamWidthDeg?: number;
  /** The cuts with velocity, in scan order. */
  sweeps: VelocitySweep[];
  /** Cuts of reflectivity in dBZ, where they were asked for. */
  reflectivity?: Sweep[];
  simulated?: true;
  /** The scan is still under way, so higher cuts are yet to come. */
  partial?: true;
  /** What was wrong with the source, in plain words. */
  warnings: string[];
}

/** Codes below this mean "no signal" (0) and "range folded" (1). */
export const FIRST_VALID_CODE = 2;

/** Emulated volumes carry this identifier, so that a file of them says so in any software. */
export const SIMULATED_SITE_ID = 'XSIM';

/** The same scan, with every velocity's sign changed. */
export function reverseVelocities(volume: Volume): Volume {
  const sweeps = volume.sweeps.map((sweep) => {
    const mirror = FIRST_VALID_CODE + 256 ** sweep.codes.BYTES_PER_ELEMENT - 1;
    const codes = sweep.codes.slice();
    for (let i = 0; i < codes.length; i++) if (codes[i] >= FIRST_VALID_CODE) codes[i] = mirror - codes[i];
    return { ...sweep, codes, offset: mirror - sweep.offset };
  });
  return { ...volume, sweeps };
}

export function gateRangeM(sweep: Sweep, gate: number): number {
  return sweep.firstGateM + gate * sweep.gateSpacingM;
}

/** ISO 8601 to the second. */
export function isoTime(epochMs: number): string {
  return `${new Date(epochMs).toISOString().slice(0, -5)}Z`;
}
