// Shared between XVAD's own packages. Not public: anything here can change in any release.
export { HDF5, HDF5_SIGNATURE, NETCDF3, NETCDF3_SIGNATURE } from './containers/formats.js';
export { INSTALLED_LIBRARIES, type Libraries } from './containers/libraries.js';
export { type Format, type ScanFile, type ScanPart, Unsuited } from './format.js';
export { LEVEL3, LEVEL3_SIGNATURE } from './level3/index.js';
export { groupScans, joinScan, spansAVolume } from './scans.js';
