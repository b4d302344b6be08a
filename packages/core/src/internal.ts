// Shared between XVAD's own packages. Not public: anything here can change in any release.

export { type Analysis, analyzeVolume, type Pending, prepareVolume, settle } from './analysis/analysis.js';
export { HEIGHT_SETS, isAboveGround, resolveHeights } from './analysis/heights.js';
export { tidy } from './analysis/level.js';
export { resolveOptions, type Wanted } from './analysis/options.js';
export { FITTED_METHODS, fittedAmong, hasWind, METHODS, QUANTITIES, standOf } from './data/profile.js';
export { QUADRANTS } from './data/storm.js';
export { FIRST_VALID_CODE, isoTime, SIMULATED_SITE_ID } from './data/volume.js';
export { checkFieldOptions, checkPlace, type FieldOptions, methodsFor } from './derive/options.js';
export { profilesAt, stormProfiles, windAreasAt } from './derive/profiles.js';
export { LANDFALL_KINDS, simulateLandfall } from './emulator/landfall.js';
export { fitSine } from './fits/vad.js';
export { beamRiseM, groundRangeM } from './geometry/beam.js';
export { offsetOf, placeAt, placeKey } from './geometry/place.js';
export * from './geometry/units.js';
export { RADIANS, toVector, toWind, type Wind, wrap180, wrap360 } from './math/angles.js';
export { harmonicCurve } from './math/harmonics.js';
export { clamp, leastBy, median, round } from './math/statistics.js';
export { echoCount, type Observations, observe } from './observe/observe.js';
export { mayHoldCore } from './observe/screen.js';
export { cutsNeeded, ELEVATION_TOLERANCE_DEG, rangeNeededM } from './rings/needs.js';
export { SAME_ELEVATION_DEG } from './rings/select.js';
export { unfoldSweep } from './rings/unfold-sweep.js';
export { follow, isCoreNear, type Memory, type StormFit, type TrackFix } from './storm/follow.js';
export { checkRange, messageOf, naming, oneOf } from './support/errors.js';
export { groupBy } from './support/group-by.js';
export { inLanes } from './support/lanes.js';
export { decodeText, encodingOf, isJson, parseJson, parseTime } from './support/text.js';
