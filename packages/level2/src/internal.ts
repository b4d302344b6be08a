// Shared between XVAD's own packages. Not public: anything here can change in any release.

export { type AdaptedRadar, adaptRadar } from './adapter.js';
export { endOfSpan } from './buckets/archive.js';
export { earlierChunks } from './buckets/earlier.js';
export { BUCKET_RETRIES, checkSiteId } from './buckets/listing.js';
export { followChunks, markIfStale } from './buckets/live.js';
export { chunkVolumeName } from './chunk-names.js';
export { buffersOf, decodeRecord } from './decode-record.js';
export { type DownloadOptions, download, downloadStream } from './download.js';
export { assembleRadar } from './from-radar.js';
export { nextTurn } from './next-turn.js';
export { notLevel2, readNeeded } from './read-volume.js';
export { BYTES_PER_HELPER, type Helper } from './record-set.js';
export { isWholeVolume, LEVEL2_SIGNATURE, openStored, wholeRecords } from './records.js';
export { idleChunks } from './skip-records.js';
