import { checkRange, oneOf, withDefaults, XvadError } from '../support/errors.js';
import { SCAN_PATTERNS, type ScanPatternId } from './scan-patterns.js';

/** A model hurricane, and the radar that looks at it. */
export interface Scenario {
  latitude: number;
  longitude: number;
  antennaHeightM: number;
  /** When the center is at `distanceM` and `bearingDeg`. */
  time: string;
  /** How long after `time` the scan is taken. The storm has moved by then. */
  elapsedS: number;
  vcp: ScanPatternId;
  /** Gates end at this slant range. */
  maxRangeM: number;

  /** From the radar to the center. */
  distanceM: number;
  bearingDeg: number;
  motionSpeedMs: number;
  /** Where the storm is going. */
  motionHeadingDeg: number;
  /** How the rotation varies with radius: Holland's (1980) smooth profile, or a modified Rankine vortex. */
  vortex: 'holland' | 'rankine';
  /** Peak rotation, near the top of the boundary layer. */
  maxWindMs: number;
  maxWindRadiusM: number;
  /** Far out, the rotation falls as radius to the minus this power. */
  decay: number;
  /** Angle of the flow in toward the center at the surface. It fades with height and turns to outflow aloft. */
  inflowDeg: number;
  /** Share by which the rotation varies round the storm, in wavenumbers 1 and 2. */
  asymmetry: number;
  /** Westerly wind that the environment gains per 10 km of height. */
  shearMs: number;
  /** RMS speed of eddies 6 to 40 km across, which make neighboring gates err alike. */
  eddyMs: number;
  /** Meters that the center moves for each meter of height. `distanceM` and `maxWindRadiusM` hold 2 km up. */
  tilt: number;
  /** Where it leans toward. */
  tiltBearingDeg: number;
  /** Meters that the radius of maximum wind grows for each meter of height. */
  eyewallSlope: number;
  /** Size of spiral waves in both the rotation and the inflow, as a share of the rotation: wavenumber k has 1/k of it. */
  waveShare: number;
  /** There is no echo within this share of the radius of maximum wind. */
  dryEyeShare: number;
  /** Rotation added by a second eyewall. */
  secondEyewallMs: number;
  /** Its radius, in radii of maximum wind. */
  secondEyewallRadii: number;

  seed: number;
  noiseMs: number;
  /** Share of gates with a random velocity. */
  outlierShare: number;
  /** Share of gates that read as ground clutter where the beam is lowest. */
  clutterShare: number;
  /** Share of the area outside the eyewall that has no echo, between spiral rainbands. */
  rainbandGapShare: number;
  /** A sector with no echo at any range. */
  gapWidthDeg: number;
  gapBearingDeg: number;
  /** Fold velocities into the scan's Nyquist interval, as a real radar does. */
  aliased: boolean;
}

const KATRINA: Scenario = {
  latitude: 30.33667,
  longitude: -89.82542,
  antennaHeightM: 55,
  time: '2005-08-29T13:00:00Z',
  elapsedS: 0,
  vcp: 121,
  maxRangeM: 150_000,
  distanceM: 56_000,
  bearingDeg: 160,
  motionSpeedMs: 7,
  motionHeadingDeg: 0,
  vortex: 'holland',
  maxWindMs: 58,
  maxWindRadiusM: 30_000,
  decay: 0.7,
  inflowDeg: 20,
  asymmetry: 0,
  shearMs: 0,
  eddyMs: 0,
  tilt: 0,
  tiltBearingDeg: 90,
  eyewallSlope: 0,
  waveShare: 0,
  dryEyeShare: 0.4,
  secondEyewallMs: 0,
  secondEyewallRadii: 2.5,
  seed: 1,
  noiseMs: 1.5,
  outlierShare: 0.02,
  clutterShare: 0.05,
  rainbandGapShare: 0.03,
  gapWidthDeg: 0,
  gapBearingDeg: 0,
  aliased: true,
};

/** The paper's two cases, where the radar and the center's place are the paper's, and an eyewall that crosses the radar. */
const PRESETS = {
  katrina: KATRINA,
  rita: {
    ...KATRINA,
    latitude: 24.5975,
    longitude: -81.70317,
    antennaHeightM: 27,
    time: '2005-09-20T17:31:00Z',
    distanceM: 75_000,
    bearingDeg: 170,
    motionHeadingDeg: 275,
    maxWindMs: 48,
    maxWindRadiusM: 28_000,
  },
  eyewall: {
    ...KATRINA,
    time: '2030-09-01T13:00:00Z',
    vcp: 21,
    distanceM: 25_000,
    bearingDeg: 215,
    motionSpeedMs: 6,
    motionHeadingDeg: 345,
    maxWindRadiusM: 24_000,
    tilt: 0.3,
    eyewallSlope: 0.6,
    waveShare: 0.04,
    eddyMs: 1,
    dryEyeShare: 0.55,
    rainbandGapShare: 0.1,
  },
} satisfies Record<string, Scenario>;

/** A preset, `katrina` by default, with any of its values replaced. */
export interface SimulationOptions extends Partial<Scenario> {
  preset?: 'katrina' | 'rita' | 'eyewall';
  /** Scan only this many of the pattern's cuts, from the lowest. By default all. */
  cutCount?: number;
}

const RANGES = {
  latitude: [-85, 85],
  longitude: [-180, 180],
  antennaHeightM: [0, 5000],
  elapsedS: [-864_000, 864_000],
  maxRangeM: [5000, 300_000],
  distanceM: [0, 5_000_000],
  bearingDeg: [-360, 360],
  motionSpeedMs: [0, 40],
  motionHeadingDeg: [-360, 360],
  maxWindMs: [0, 100],
  maxWindRadiusM: [2000, 200_000],
  decay: [0.1, 1.5],
  inflowDeg: [0, 45],
  asymmetry: [0, 0.5],
  shearMs: [-50, 50],
  eddyMs: [0, 20],
  tilt: [0, 5],
  tiltBearingDeg: [-360, 360],
  eyewallSlope: [0, 3],
  waveShare: [0, 0.3],
  dryEyeShare: [0, 1],
  secondEyewallMs: [0, 50],
  secondEyewallRadii: [1.5, 6],
  seed: [0, 2 ** 31],
  noiseMs: [0, 100],
  outlierShare: [0, 1],
  clutterShare: [0, 1],
  rainbandGapShare: [0, 1],
  gapWidthDeg: [0, 360],
  gapBearingDeg: [-360, 360],
} satisfies Partial<Record<keyof Scenario, [number, number]>>;

export function resolveScenario({ preset = 'katrina', ...changes }: SimulationOptions = {}): Scenario {
  const scenario = withDefaults<Scenario>(PRESETS[oneOf('preset', preset, ['katrina', 'rita', 'eyewall'])], changes);
  scenario.vcp = oneOf('vcp', scenario.vcp, Object.keys(SCAN_PATTERNS).map(Number) as ScanPatternId[]);
  scenario.vortex = oneOf('vortex', scenario.vortex, ['holland', 'rankine']);
  if (Number.isNaN(Date.parse(scenario.time))) throw new XvadError('bad-option', `"${scenario.time}" is not a time`);
  for (const [name, [min, max]] of Object.entries(RANGES))
    checkRange(name, scenario[name as keyof typeof RANGES], min, max);
  return scenario;
}
