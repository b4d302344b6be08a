import { type MessagePort, parentPort } from 'node:worker_threads';
import { INSTALLED_LIBRARIES, serveJobs } from '@xvad/pipeline/internal';

serveJobs(parentPort as MessagePort, { libraries: INSTALLED_LIBRARIES });
