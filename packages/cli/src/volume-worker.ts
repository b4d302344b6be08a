import { type MessagePort, parentPort } from 'node:worker_threads';
import { serveCalls } from '@xvad/core/internal';
import { profileInput } from './profile-input.js';

serveCalls(parentPort as MessagePort, ([input, request]: Parameters<typeof profileInput>) =>
  profileInput(input, request),
);
