// The build bundles this as xvad-hdf5.js, which a worker imports when it meets an HDF5 or netCDF file.
export * as hdf5 from 'h5wasm';
export * as netcdf3 from 'netcdfjs';
