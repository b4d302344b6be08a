// Shared between XVAD's own packages. Not public: anything here can change in any release.
export { BUCKET_RETRIES, downloadFromBucket } from './buckets/listing.js';
export { markIfStale } from './buckets/live.js';
export { chunkVolumeName } from './chunk-names.js';
export { buffersOf, decodeRecord } from './decode-record.js';
export { download } from './download.js';
export { nextTurn } from './next-turn.js';
export { readNeeded } from './read-volume.js';
export { BYTES_PER_HELPER, type Helper } from './record-set.js';
export { hasArchiveIn } from './sites/sites.js';
