// Shared between XVAD's own packages. Not public: anything here can change in any release.
export { CONTAINERS, HDF5_SIGNATURE, NETCDF3_SIGNATURE } from './containers/formats.js';
export { INSTALLED_LIBRARIES } from './containers/libraries.js';
export { whyForeign } from './foreign.js';
export { type Format, type Libraries, type ScanFile, type ScanPart, Unsuited } from './format.js';
export { LEVEL3, LEVEL3_SIGNATURE } from './level3/index.js';
export { groupScans, joinScan, spansAVolume } from './scans.js';
export { settleSign } from './sign.js';
