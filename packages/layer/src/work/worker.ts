import { serveCalls } from '@xvad/core/internal';
import { type Job, runJob } from './job.js';

serveCalls<Job>(self as unknown as Worker, runJob);
