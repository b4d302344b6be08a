// The build bundles this as xvad-hdf5.js, which a worker imports when it meets an HDF5 or netCDF file.
import { isCfRadial, readCfRadial } from '../cfradial/index.js';
import { BY_RADX, byXradar, notRead } from '../foreign.js';
import { type ScanFile, Unsuited } from '../format.js';
import { isOdim, readOdim } from '../odim/index.js';
import { startsHdf5 } from './formats.js';
import { withHdf5 } from './hdf5.js';
import { openNetcdf3 } from './netcdf3.js';
import type { Node } from './node.js';

/** Other makers' layouts: a name that only they have at the top, the format, and its converter. */
const FOREIGN = [
  ['scan0', 'GAMIC HDF5', byXradar('gamic')],
  ['radialAzim', 'IRIS netCDF, as India writes it', `python -c "import pyscancf; pyscancf.cfrad('FOLDER', 'OUT')"`],
  ['overview', 'KNMI HDF5', 'vol2bird’s KNMI_vol_h5_to_ODIM_h5 OUT.h5 IN'],
  ['GateWidth', 'WDSS-II netCDF', BY_RADX],
];

/** These files can hold anything, so only their content tells the radar format. */
function readConvention(root: Node, container: string, reflectivity: boolean): ScanFile {
  if (isCfRadial(root)) return readCfRadial(root, reflectivity);
  const [, format, command] = FOREIGN.find(([name]) => root.names().includes(name)) ?? [];
  if (format && !root.names().includes('dataset1')) throw notRead(format, command);
  if (isOdim(root)) return readOdim(root, reflectivity);
  throw new Unsuited('wrong-format', `this is ${container} file, but not of radar sweeps; use ODIM HDF5 or CfRadial`);
}

export async function readContainer(bytes: Uint8Array, wantsReflectivity: boolean): Promise<ScanFile> {
  return startsHdf5(bytes)
    ? withHdf5(bytes, (root) => readConvention(root, 'an HDF5', wantsReflectivity))
    : readConvention(await openNetcdf3(bytes), 'a netCDF', wantsReflectivity);
}
