export { fromLevel2Radar, type Level2RadarLike } from './adapter.js';
export type { VolumeOptions } from './assemble.js';
export { readVolume } from './read-volume.js';
export { findSite, listSites } from './sites/sites.js';
export { writeVolume } from './write-volume.js';
