import { hasText, type Signature } from '@xvad/unpack';
import type { Format } from '../format.js';

export function startsHdf5(bytes: Uint8Array, at = 0): boolean {
  return hasText(bytes, at, '\x89HDF\r\n\x1a\n');
}

function isNetcdf3(bytes: Uint8Array): boolean {
  return hasText(bytes, 0, 'CDF') && [1, 2, 5].includes(bytes[3]);
}

export const CONTAINERS: Format = {
  recognizes: (bytes) => startsHdf5(bytes) || isNetcdf3(bytes),
  read: (bytes, { libraries, reflectivity }) => libraries.readContainer(bytes, reflectivity),
};

export const HDF5_SIGNATURE: Signature = { firstByte: 0x89, startsAt: startsHdf5 };

/** The magic word is short, so the tag of the list of dimensions is matched too. */
export const NETCDF3_SIGNATURE: Signature = {
  firstByte: 0x43,
  startsAt: (bytes, at) =>
    bytes[at + 1] === 0x44 && isNetcdf3(bytes.subarray(at)) && hasText(bytes, at + 8, '\0\0\0\n\0\0\0'),
};
