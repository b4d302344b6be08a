// Shared between XVAD's own packages. Not public: anything here can change in any release.

export { type Analysis, analyzeVolume, type Pending, prepareVolume, settle } from './analysis.js';
export { beamRiseM, groundRangeM } from './beam.js';
export { checkFieldOptions, checkPlace, type FieldOptions, methodsFor } from './derive/options.js';
export { profilesAt, stormProfiles, windAreasAt } from './derive/profiles.js';
export { LANDFALL_KINDS, simulateLandfall } from './emulator/landfall.js';
export { checkRange, messageOf, naming, oneOf } from './errors.js';
export { fitSine } from './fits/vad.js';
export { groupBy } from './group-by.js';
export { HEIGHT_SETS, isAboveGround, resolveHeights } from './heights.js';
export { inLanes } from './lanes.js';
export { tidy } from './level.js';
export { RADIANS, toVector, toWind, type Wind, wrap180, wrap360 } from './math/angles.js';
export { harmonicCurve } from './math/harmonics.js';
export { clamp, leastBy, median, round } from './math/statistics.js';
export { type Observations, observe } from './observe/observe.js';
export { mayHoldCore } from './observe/screen.js';
export { resolveOptions, type Wanted } from './options.js';
export { offsetOf, placeAt, placeKey } from './place.js';
export { FITTED_METHODS, fittedAmong, hasWind, METHODS, QUANTITIES, standOf } from './profile.js';
export { cutsNeeded, ELEVATION_TOLERANCE_DEG, rangeNeededM } from './rings/needs.js';
export { SAME_ELEVATION_DEG } from './rings/select.js';
export { unfoldSweep } from './rings/unfold-sweep.js';
export { follow, isCoreNear, type Memory, type StormFit, type TrackFix } from './storm/follow.js';
export { QUADRANTS } from './storm.js';
export { decodeText, encodingOf, isJson, parseJson, parseTime } from './text.js';
export * from './units.js';
export { FIRST_VALID_CODE, isoTime, SIMULATED_SITE_ID } from './volume.js';
