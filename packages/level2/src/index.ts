export type { Level2RadarLike } from './adapter.js';
export type { VolumeOptions } from './assemble.js';
export { type ArchiveQuery, type ArchiveVolume, listVolumes } from './buckets/archive.js';
export type { BucketOptions } from './buckets/listing.js';
export { followRadar, type LiveOptions, type LiveUpdate, type LiveVolume } from './buckets/live.js';
export { fromLevel2Radar } from './from-radar.js';
export { type ReadOptions, readVolume } from './read-volume.js';
export { findSite, listSites } from './sites/sites.js';
export { writeVolume } from './write-volume.js';
