import { hasText, type Signature } from '@xvad/unpack';
import { isCfRadial, readCfRadial } from '../cfradial/index.js';
import { type Format, type ScanFile, Unsuited } from '../format.js';
import { isOdim, readOdim } from '../odim/index.js';
import { startsHdf5, withHdf5 } from './hdf5.js';
import { isNetcdf3, openNetcdf3 } from './netcdf3.js';
import type { Node } from './node.js';

/** These files can hold anything, so only their content tells the radar format. */
function readConvention(root: Node, container: string, reflectivity: boolean): ScanFile {
  if (isOdim(root)) return readOdim(root, reflectivity);
  if (isCfRadial(root)) return readCfRadial(root, reflectivity);
  if (root.names().includes('sweep_group_name'))
    throw new Unsuited('wrong-format', 'this is CfRadial 2; convert it to CfRadial 1, as RadxConvert and xradar can');
  throw new Unsuited('wrong-format', `this is ${container} file, but not of radar sweeps; use ODIM HDF5 or CfRadial 1`);
}

export const HDF5: Format = {
  recognizes: (bytes) => startsHdf5(bytes),
  read: (bytes, { libraries, reflectivity }) =>
    withHdf5(bytes, libraries, (root) => readConvention(root, 'an HDF5', reflectivity)),
};

export const NETCDF3: Format = {
  recognizes: isNetcdf3,
  read: async (bytes, { libraries, reflectivity }) =>
    readConvention(await openNetcdf3(bytes, libraries), 'a netCDF', reflectivity),
};

export const HDF5_SIGNATURE: Signature = { firstByte: 0x89, startsAt: startsHdf5 };

/** The magic word is short, so the tag of the list of dimensions is matched too. */
export const NETCDF3_SIGNATURE: Signature = {
  firstByte: 0x43,
  startsAt: (bytes, at) =>
    bytes[at + 1] === 0x44 && isNetcdf3(bytes.subarray(at)) && hasText(bytes, at + 8, '\0\0\0\n\0\0\0'),
};
