import { FIRST_VALID_CODE, type Sweep, type VelocitySweep, type Volume } from '../data/volume.js';
import { beamRiseM, groundRangeM, USUAL_BEAM_WIDTH_DEG } from '../geometry/beam.js';
import { RADIANS, type Vector, wrap180, wrap360 } from '../math/angles.js';
import { clamp } from '../math/statistics.js';
import { foldToward } from '../rings/sectors.js';
import type { Random } from './random.js';
import type { Scenario } from './scenario.js';

const RADIALS = 360;
const FIRST_GATE_M = 2125;
const TOP_M = 21_000;
/** Clutter thins out by a factor e over this rise of the beam. */
const CLUTTER_DEPTH_M = 500;
const CLUTTER_NOISE_MS = 0.4;
/** The Nyquist velocity of a radar that never aliases: the most that Level II can hold. */
const UNALIASED_NYQUIST_MS = 126;
const MELTING_HEIGHT_M = 4800;
const RAIN_FALL_MS = 7;
const SNOW_FALL_MS = 1.5;

/** The weather at one height. Positions are meters east and north of the radar. */
export interface Slice {
  wind(eastM: number, northM: number): Vector;
  /** NaN where there is no echo. */
  reflectivityDbz(eastM: number, northM: number): number;
}

/** A radar and its flaws. */
export interface Scanner
  extends Pick<
    Scenario,
    | 'antennaHeightM'
    | 'maxRangeM'
    | 'noiseMs'
    | 'outlierShare'
    | 'clutterShare'
    | 'gapWidthDeg'
    | 'gapBearingDeg'
    | 'aliased'
  > {
  /** As `[elevationDeg, nyquistMs]`. */
  cuts: readonly (readonly [number, number])[];
  gateSpacingM: number;
}

type Weather = (heightM: number, beamDepthM: number) => Slice;

function encode(value: number, { scale, offset }: Sweep): number {
  return clamp(Math.round(value * scale + offset), FIRST_VALID_CODE, 255);
}

function scanCut(scanner: Scanner, weather: Weather, index: number, random: Random): [VelocitySweep, Sweep] {
  const { gateSpacingM } = scanner;
  const [elevationDeg, patternNyquistMs] = scanner.cuts[index];
  const nyquistMs = scanner.aliased ? patternNyquistMs : UNALIASED_NYQUIST_MS;
  const rangesM: number[] = [];
  for (let m = FIRST_GATE_M; m <= scanner.maxRangeM && beamRiseM(m, elevationDeg) < TOP_M; m += gateSpacingM)
    rangesM.push(m);
  const gateCount = rangesM.length;
  const startDeg = Math.floor(360 * random.uniform()) + 0.5;
  const azimuthsDeg = Float32Array.from({ length: RADIALS }, (_, radial) => wrap360(startDeg + radial));
  const grid = { cut: index + 1, elevationDeg, azimuthsDeg, firstGateM: FIRST_GATE_M, gateSpacingM, gateCount };
  const reflectivity: Sweep = { ...grid, scale: 2, offset: 66, codes: new Uint8Array(RADIALS * gateCount) };
  const velocity: VelocitySweep = {
    ...grid,
    scale: scanner.aliased ? 2 : 1,
    offset: 129,
    codes: new Uint8Array(RADIALS * gateCount),
    nyquistMs: new Float32Array(RADIALS).fill(nyquistMs),
  };

  const beams = [...azimuthsDeg].flatMap((azimuthDeg, radial) =>
    Math.abs(wrap180(azimuthDeg - scanner.gapBearingDeg)) < scanner.gapWidthDeg / 2
      ? []
      : [{ start: radial * gateCount, sin: Math.sin(azimuthDeg * RADIANS), cos: Math.cos(azimuthDeg * RADIANS) }],
  );
  const level = Math.cos(elevationDeg * RADIANS);
  const up = Math.sin(elevationDeg * RADIANS);
  rangesM.forEach((rangeM, gate) => {
    const riseM = beamRiseM(rangeM, elevationDeg);
    const heightM = scanner.antennaHeightM + riseM;
    const slice = weather(heightM, rangeM * (USUAL_BEAM_WIDTH_DEG * RADIANS));
    const fallMs = SNOW_FALL_MS + (RAIN_FALL_MS - SNOW_FALL_MS) * clamp((MELTING_HEIGHT_M - heightM) / 600, 0, 1);
    const groundM = groundRangeM(rangeM, elevationDeg);
    const clutterShare = scanner.clutterShare * Math.exp(-riseM / CLUTTER_DEPTH_M);
    for (const { start, sin, cos } of beams) {
      const dbz = slice.reflectivityDbz(groundM * sin, groundM * cos);
      if (Number.isNaN(dbz)) continue;
      const { eastMs, northMs } = slice.wind(groundM * sin, groundM * cos);
      let dopplerMs = (eastMs * sin + northMs * cos) * level - fallMs * up + scanner.noiseMs * random.normal();
      if (random.uniform() < scanner.outlierShare) dopplerMs += (2 * random.uniform() - 1) * patternNyquistMs;
      if (random.uniform() < clutterShare) dopplerMs = CLUTTER_NOISE_MS * random.normal();
      velocity.codes[start + gate] = encode(foldToward(dopplerMs, 0, 2 * nyquistMs), velocity);
      reflectivity.codes[start + gate] = encode(dbz, reflectivity);
    }
  });
  return [velocity, reflectivity];
}

/** What a radar would record of this weather. */
export function scan(scanner: Scanner, weather: Weather, random: Random): Pick<Volume, 'sweeps' | 'reflectivity'> {
  const cuts = scanner.cuts.map((_, index) => scanCut(scanner, weather, index, random));
  return { sweeps: cuts.map(([velocity]) => velocity), reflectivity: cuts.map(([, reflectivity]) => reflectivity) };
}
