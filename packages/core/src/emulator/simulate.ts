import { BEAM_WIDTH_RAD, beamRiseM, groundRangeM } from '../beam.js';
import { RADIANS, toWind, type Wind, wrap180, wrap360 } from '../math/angles.js';
import { clamp } from '../math/statistics.js';
import { offsetOf, type Place } from '../place.js';
import { foldToward } from '../rings/sectors.js';
import {
  FIRST_VALID_CODE,
  isoTime,
  SIMULATED_SITE_ID,
  type Sweep,
  type VelocitySweep,
  type Volume,
} from '../volume.js';
import { centerOf, sliceAt } from './hurricane.js';
import { Random } from './random.js';
import { SCAN_PATTERNS } from './scan-patterns.js';
import { resolveScenario, type Scenario, type SimulationOptions } from './scenario.js';

const TOWER_M = 20;
const RADIALS = 360;
const FIRST_GATE_M = 2125;
const GATE_SPACING_M = 250;
const TOP_M = 21_000;
/** Clutter thins out by a factor e over this rise of the beam. */
const CLUTTER_DEPTH_M = 500;
const CLUTTER_NOISE_MS = 0.4;
/** The Nyquist velocity of a radar that never aliases: the most that Level II can hold. */
const UNALIASED_NYQUIST_MS = 126;

/** An emulated volume, with the truth that it was made from. */
export interface Simulation {
  volume: Volume;
  /** The true wind at a height above sea level: over the radar without its eddies, or over a place with them. */
  trueWind(heightM: number, place?: Place): Wind;
  /** Whether the radar is under the echo-free eye at that height. */
  inDryEye(heightM: number): boolean;
  /** The true center, from the radar, 2 km up. */
  center: { distanceM: number; bearingDeg: number; maxWindRadiusM: number };
}

function encode(value: number, { scale, offset }: Sweep): number {
  return clamp(Math.round(value * scale + offset), FIRST_VALID_CODE, 255);
}

function scanCut(scenario: Scenario, index: number, random: Random): [VelocitySweep, Sweep] {
  const [elevationDeg, patternNyquistMs] = SCAN_PATTERNS[scenario.vcp][index];
  const nyquistMs = scenario.aliased ? patternNyquistMs : UNALIASED_NYQUIST_MS;
  const rangesM: number[] = [];
  for (let m = FIRST_GATE_M; m <= scenario.maxRangeM && beamRiseM(m, elevationDeg) < TOP_M; m += GATE_SPACING_M)
    rangesM.push(m);
  const gateCount = rangesM.length;
  const startDeg = Math.floor(360 * random.uniform()) + 0.5;
  const azimuthsDeg = Float32Array.from({ length: RADIALS }, (_, radial) => wrap360(startDeg + radial));
  const grid = {
    cut: index + 1,
    elevationDeg,
    azimuthsDeg,
    firstGateM: FIRST_GATE_M,
    gateSpacingM: GATE_SPACING_M,
    gateCount,
  };
  const reflectivity: Sweep = { ...grid, scale: 2, offset: 66, codes: new Uint8Array(RADIALS * gateCount) };
  const velocity: VelocitySweep = {
    ...grid,
    scale: scenario.aliased ? 2 : 1,
    offset: 129,
    codes: new Uint8Array(RADIALS * gateCount),
    nyquistMs: new Float32Array(RADIALS).fill(nyquistMs),
  };

  const beams = [...azimuthsDeg].flatMap((azimuthDeg, radial) =>
    Math.abs(wrap180(azimuthDeg - scenario.gapBearingDeg)) < scenario.gapWidthDeg / 2
      ? []
      : [{ start: radial * gateCount, sin: Math.sin(azimuthDeg * RADIANS), cos: Math.cos(azimuthDeg * RADIANS) }],
  );
  const level = Math.cos(elevationDeg * RADIANS);
  const up = Math.sin(elevationDeg * RADIANS);
  rangesM.forEach((rangeM, gate) => {
    const riseM = beamRiseM(rangeM, elevationDeg);
    const slice = sliceAt(scenario, scenario.antennaHeightM + riseM, rangeM * BEAM_WIDTH_RAD);
    const groundM = groundRangeM(rangeM, elevationDeg);
    const clutterShare = scenario.clutterShare * Math.exp(-riseM / CLUTTER_DEPTH_M);
    for (const { start, sin, cos } of beams) {
      const dbz = slice.reflectivityDbz(groundM * sin, groundM * cos);
      if (Number.isNaN(dbz)) continue;
      const { eastMs, northMs } = slice.wind(groundM * sin, groundM * cos);
      let dopplerMs = (eastMs * sin + northMs * cos) * level - slice.fallMs * up + scenario.noiseMs * random.normal();
      if (random.uniform() < scenario.outlierShare) dopplerMs += (2 * random.uniform() - 1) * patternNyquistMs;
      if (random.uniform() < clutterShare) dopplerMs = CLUTTER_NOISE_MS * random.normal();
      velocity.codes[start + gate] = encode(foldToward(dopplerMs, 0, 2 * nyquistMs), velocity);
      reflectivity.codes[start + gate] = encode(dbz, reflectivity);
    }
  });
  return [velocity, reflectivity];
}

/** Scans a model hurricane as a WSR-88D would. The same options always give the same volume. */
export function simulate(options?: SimulationOptions): Simulation {
  const scenario = resolveScenario(options);
  const { latitude, longitude, antennaHeightM, vcp } = scenario;
  const random = new Random(scenario.seed + 7919 * Math.round(scenario.elapsedS));
  const cuts = SCAN_PATTERNS[vcp].map((_, index) => scanCut(scenario, index, random));
  const { eastM, northM } = centerOf(scenario);
  return {
    volume: {
      site: { id: SIMULATED_SITE_ID, latitude, longitude, antennaHeightM },
      groundHeightM: antennaHeightM - TOWER_M,
      time: isoTime(Date.parse(scenario.time) + scenario.elapsedS * 1000),
      vcp,
      sweeps: cuts.map(([velocity]) => velocity),
      reflectivity: cuts.map(([, reflectivity]) => reflectivity),
      simulated: true,
      warnings: [],
    },
    trueWind(heightM, place) {
      if (!place) return toWind(sliceAt({ ...scenario, eddyMs: 0 }, heightM).wind(0, 0));
      const { x, y, turnDeg } = offsetOf(scenario, place);
      const { speedMs, directionDeg } = toWind(sliceAt(scenario, heightM).wind(1000 * x, 1000 * y));
      return { speedMs, directionDeg: wrap360(directionDeg + turnDeg) };
    },
    inDryEye: (heightM) => sliceAt(scenario, heightM).isInDryEye(0, 0),
    center: {
      distanceM: Math.hypot(eastM, northM),
      bearingDeg: wrap360(Math.atan2(eastM, northM) / RADIANS),
      maxWindRadiusM: scenario.maxWindRadiusM,
    },
  };
}
