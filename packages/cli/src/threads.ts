import { statSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import { XvadError } from '@xvad/core';
import { Caller, inLanes, messageOf } from '@xvad/core/internal';
import type { Helper } from '@xvad/level2/internal';
import { BYTES_PER_HELPER } from '@xvad/level2/internal';
import { STANDARD_STREAM } from './files.js';
import type { Input } from './inputs.js';
import { type Outcome, profileInput, type Request } from './profile-input.js';

const MAX_HELPERS = 5;

class Thread<Task, Value> extends Caller<Task, Value> {
  dead = false;
  private readonly worker: Worker;

  constructor(script: string) {
    // A small nursery is collected often, which frees each volume's buffers before the next one's are made.
    const worker = new Worker(new URL(script, import.meta.url), { resourceLimits: { maxYoungGenerationSizeMb: 8 } });
    super({
      postMessage: (message, transfer) => worker.postMessage(message, transfer),
      addEventListener: (type, listener) => worker.on(type, (data) => listener({ data })),
    });
    this.worker = worker;
    const die = (cause: unknown): void => {
      this.dead = true;
      this.fail(new XvadError('worker', `a worker thread stopped (${messageOf(cause)}); try --threads 1`));
    };
    worker.on('error', die).on('exit', (code) => die(`exit code ${code}`));
  }

  stop(): void {
    void this.worker.terminate();
  }
}

function sizeOf({ paths }: Input): number {
  try {
    return paths.reduce((sum, path) => sum + statSync(path).size, 0);
  } catch {
    // Reading it will say what is wrong.
    return 0;
  }
}

/** One volume: its records are spread over helpers, while this thread does its share and the fits. */
async function profileOne(input: Input, request: Request, threads: number): Promise<Outcome> {
  const count = Math.min(threads - 1, Math.floor(sizeOf(input) / BYTES_PER_HELPER), MAX_HELPERS);
  const helpers = Array.from({ length: count }, () => new Thread('./record-worker.cjs'));
  try {
    return await profileInput(input, request, helpers as Helper[]);
  } finally {
    for (const helper of helpers) helper.stop();
  }
}

/** Profiles every input, on up to `threads` threads. `visit` gets each one's outcome as it is started. */
export async function profileAll(
  inputs: readonly Input[],
  request: Request,
  threads: number,
  visit: (index: number, outcome: Promise<Outcome>) => Promise<void>,
): Promise<void> {
  if (inputs.length === 1) return visit(0, profileOne(inputs[0], request, threads));
  const workers: Thread<[Input, Request], Outcome>[] = [];
  try {
    await inLanes(inputs, threads, (input, index, lane) => {
      if (threads === 1 || input.paths[0] === STANDARD_STREAM) return visit(index, profileInput(input, request));
      if (!workers[lane] || workers[lane].dead) workers[lane] = new Thread('./volume-worker.cjs');
      return visit(index, workers[lane].call([input, request]));
    });
  } finally {
    for (const worker of workers) worker?.stop();
  }
}
