import { XvadError } from '@xvad/core';
import type { Libraries } from '@xvad/formats';
import { Caller, type Port } from '../threads/calls.js';
import { serveJobs } from '../threads/serve-jobs.js';

const LIBRARY_FILE = 'xvad-hdf5.js';

type Bundle = { [Name in keyof Libraries]: Awaited<ReturnType<Libraries[Name]>> };

/** An inline worker has no address of its own, so the page says where the libraries are. A copied one has them beside it. */
function librariesOf(page: Caller<string, string>): Libraries {
  const importFrom = (url: string): Promise<Bundle> => import(/* @vite-ignore */ /* webpackIgnore: true */ url);
  const load = (): Promise<Bundle> =>
    page
      .call(LIBRARY_FILE)
      .then(importFrom)
      .catch(() => importFrom(new URL(LIBRARY_FILE, location.href).href))
      .catch(() => {
        throw new XvadError(
          'io',
          `the reader of HDF5 and netCDF did not load; serve ${LIBRARY_FILE} beside XVAD’s script`,
        );
      });
  const started = async ({ hdf5 }: Bundle): Promise<Bundle['hdf5']> => {
    await hdf5.ready.catch(() => {
      throw new XvadError('io', "HDF5 needs WebAssembly; allow 'wasm-unsafe-eval' in the page’s security policy");
    });
    return hdf5;
  };
  return { hdf5: () => load().then(started), netcdf3: async () => (await load()).netcdf3 };
}

// The build wraps this script in a function, so that a page that allows no worker can run it with a port for `self`.
const port = self as unknown as Port;
serveJobs(port, { libraries: librariesOf(new Caller(port)) });
