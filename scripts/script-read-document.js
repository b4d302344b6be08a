// `read-document.js` for the script build, which is one file, and so fetches these readers from beside itself.

import { librariesUrl } from 'xvad:worker-source';
import { XvadError } from '@xvad/core';

const FILE = 'xvad-documents.js';

export async function readDocument(file) {
  const readers = await import(/* @vite-ignore */ await librariesUrl(FILE)).catch(() => {
    throw new XvadError(
      'io',
      `the reader of KML, shapefiles and workbooks did not load; serve ${FILE} beside XVAD’s script`,
    );
  });
  try {
    return readers.readDocument(file);
  } catch (error) {
    // That bundle's errors are of its own class.
    throw error.name === 'XvadError' ? new XvadError(error.code, error.message) : error;
  }
}
