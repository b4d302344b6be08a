// Shared between XVAD's own packages. Not public: anything here can change in any release.
export { BUCKET_RETRIES, downloadFromBucket } from './buckets/listing.js';
export { markIfStale } from './buckets/live.js';
export { chunkVolumeName } from './chunk-names.js';
export { buffersOf, decodeRecord } from './decode-record.js';
export { type DownloadOptions, download, downloadStream } from './download.js';
export { notLevel2, readNeeded } from './read-volume.js';
export { BYTES_PER_HELPER, type Helper } from './record-set.js';
export { isWholeVolume, LEVEL2_SIGNATURE } from './records.js';
export { hasArchiveIn } from './sites/sites.js';
