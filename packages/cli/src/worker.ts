import { type MessagePort, parentPort } from 'node:worker_threads';
import { serveJobs } from '@xvad/pipeline/internal';

serveJobs(parentPort as MessagePort);
