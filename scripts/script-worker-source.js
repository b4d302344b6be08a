// `worker-source.js` for the script build, which is one file. It holds the worker once, as a function to call or to print.
import serve from '../packages/pipeline/dist/platform/worker-here.js';

const script = globalThis.document?.currentScript?.src;

export const loadWorkerSource = async () => `(${serve})(self)`;
export const serveHere = async (port) => serve(port);
export const librariesUrl = async (name) => new URL(name, script || location.href).href;
