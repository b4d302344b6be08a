import { CONTAINERS, type Format, HDF5_SIGNATURE, LEVEL3, LEVEL3_SIGNATURE, NETCDF3_SIGNATURE } from '@xvad/formats';
import { LEVEL2_SIGNATURE } from '@xvad/level2/internal';
import type { Signature } from '@xvad/unpack';

/** A file that none of these knows is tried as Level II, whose chunks and damaged files have no sure mark. */
export const FORMATS: readonly Format[] = [LEVEL3, CONTAINERS];

export const EXPECTED = 'a NEXRAD, CfRadial or ODIM radar file';

/** For files joined end to end. They stand apart from the readers, which a page’s main thread then need not load. */
export const SIGNATURES: readonly Signature[] = [LEVEL2_SIGNATURE, LEVEL3_SIGNATURE, HDF5_SIGNATURE, NETCDF3_SIGNATURE];
