import { type MessagePort, parentPort } from 'node:worker_threads';
import { INSTALLED_LIBRARIES } from '@xvad/formats';
import { serveJobs } from '../threads/serve-jobs.js';

serveJobs(parentPort as MessagePort, { libraries: INSTALLED_LIBRARIES });
