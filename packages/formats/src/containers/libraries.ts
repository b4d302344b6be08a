/** The libraries that open HDF5 and netCDF-3. They are 1 MB gzipped, so they load only when such a file comes. */
export interface Libraries {
  hdf5(): Promise<typeof import('h5wasm')>;
  netcdf3(): Promise<typeof import('netcdfjs')>;
}

export const INSTALLED_LIBRARIES: Libraries = {
  hdf5: () => import('h5wasm'),
  netcdf3: () => import('netcdfjs'),
};
