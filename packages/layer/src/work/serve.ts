import { type Port, serveJobs } from '@xvad/pipeline/internal';
import { drawPicture } from './picture.js';

/** All the radar work of a page, in a worker or, where none is allowed, on the main thread. */
export function serve(port: Port): void {
  serveJobs(port, { depict: drawPicture });
}
