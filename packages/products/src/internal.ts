// Shared between XVAD's own packages. Not public: anything here can change in any release.

export { barbOf, centeredBarbPath } from './barb.js';
export { encodeInChunks } from './chunks.js';
export * from './colors.js';
export { networkLink } from './gis/kml.js';
export { mapFeatures } from './gis/map-features.js';
export { ringRadiusM } from './gis/plane.js';
export * from './headline.js';
export { jsonTexts, shallowJson } from './json.js';
export * from './local-time.js';
export { hasReason, markOf, marksIn } from './marks.js';
export * from './parse.js';
export { pickLevel, pickVolume } from './plots/pick.js';
export { fitFigures } from './plots/ring.js';
export { unbrokenRuns, usualStepMs } from './plots/time-axis.js';
export { runsOf } from './runs.js';
export { byScan, byStand, isSameScan } from './scans.js';
export * from './sentences.js';
export { summaryTable } from './table.js';
export * from './units.js';
export * from './words.js';
