export type { SimulationOptions } from './emulator/scenario.js';
export { type Simulation, simulate } from './emulator/simulate.js';
export { type ErrorCode, XvadError } from './errors.js';
export type { VadOptions } from './fits/vad.js';
export type { XvadOptions } from './fits/xvad.js';
export type { HarmonicOptions } from './harmonic/level.js';
export type { Heights } from './heights.js';
export { inspectVolume, type SweepSummary, type VolumeSummary } from './inspect.js';
export { LIMITS } from './limits.js';
export type { ProfileOptions } from './options.js';
export type { Place } from './place.js';
export type {
  Center,
  Eyewall,
  Level,
  LowLevelMaximum,
  Method,
  MissingLevel,
  Peak,
  Profile,
  Reason,
  RingPoints,
  WindAreas,
  WindLevel,
  Zone,
} from './profile.js';
export { readResult } from './read-result.js';
export { createResult, type Result } from './result.js';
export type { CenterFix, Storm, Track, TrackPoint } from './storm.js';
export type { Site, Sweep, VelocitySweep, Volume } from './volume.js';
export { findCenter, type WindProfileOptions, windProfile } from './wind-profile.js';
