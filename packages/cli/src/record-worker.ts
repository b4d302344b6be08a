import { type MessagePort, parentPort } from 'node:worker_threads';
import { serveCalls } from '@xvad/core/internal';
import { buffersOf, decodeRecord } from '@xvad/level2/internal';

serveCalls(parentPort as MessagePort, decodeRecord, buffersOf);
