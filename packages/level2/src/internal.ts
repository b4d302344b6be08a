// Shared between XVAD's own packages. Not public: anything here can change in any release.

export { chunkVolumeName } from './chunk-names.js';
export { decodeRecord } from './decode-record.js';
export { download, pause } from './download.js';
