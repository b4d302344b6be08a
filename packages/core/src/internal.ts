// Shared between XVAD's own packages. Not public: anything here can change in any release.

export { type Analysis, analyzeVolume } from './analysis.js';
export { beamRiseM, groundRangeM } from './beam.js';
export { mayHoldCore } from './center/screen.js';
export { checkRange, messageOf, naming, oneOf } from './errors.js';
export type { StormField } from './field/field.js';
export { checkFieldOptions, checkPlace, type FieldOptions, methodsFor } from './field/options.js';
export { type Fit, profileAt, stormProfiles, windAreasAt } from './field/profiles.js';
export { fitSine } from './fits/vad.js';
export { groupBy } from './group-by.js';
export { HEIGHT_SETS, isAboveGround, resolveHeights } from './heights.js';
export { inLanes } from './lanes.js';
export { tidy } from './level.js';
export { RADIANS, toVector, toWind, type Wind, wrap180, wrap360 } from './math/angles.js';
export { harmonicCurve } from './math/harmonics.js';
export { clamp, leastBy, median, round } from './math/statistics.js';
export { resolveOptions, type Wanted } from './options.js';
export { offsetOf, placeAt, placeKey } from './place.js';
export { FITTED_METHODS, fittedAmong, hasWind, METHODS, QUANTITIES, standOf } from './profile.js';
export { cutsNeeded, ELEVATION_TOLERANCE_DEG, rangeNeededM } from './rings/needs.js';
export { SAME_ELEVATION_DEG } from './rings/select.js';
export { unfoldSweep } from './rings/unfold-sweep.js';
export { QUADRANTS } from './storm.js';
export { decodeText, encodingOf, isJson, parseJson, parseTime } from './text.js';
export * from './units.js';
export { FIRST_VALID_CODE, isoTime, SIMULATED_SITE_ID } from './volume.js';
