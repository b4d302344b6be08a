import { XvadError } from '@xvad/core';
import { Caller, clamp } from '@xvad/core/internal';
import { BYTES_PER_HELPER, nextTurn } from '@xvad/level2/internal';
import { type Job, type Outcome, runJob } from './job.js';
import type { Order } from './worker.js';
import { WORKER_SOURCE } from './worker-source.js';

/** The address of a copy of `xvad-worker.js`, or a function that starts one. */
export type WorkerSource = string | (() => Worker);

/** A worker that the browser kills sends no event. No volume takes this long, even on a slow phone. */
const SILENCE_MS = 30_000;
const MAX_WORKERS = 4;

interface Thread {
  source?: WorkerSource;
  worker: Worker;
  caller: Caller<Order, Outcome>;
  started: boolean;
  busy: boolean;
}

let inlineUrl: string | undefined;

function startWorker(source: WorkerSource | undefined): Worker {
  if (source) return typeof source === 'string' ? new Worker(source) : source();
  inlineUrl ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
  return new Worker(inlineUrl);
}

/** Runs jobs in web workers, which start when they are first needed. */
export class Pool {
  readonly size = clamp(globalThis.navigator?.hardwareConcurrency ?? 1, 1, MAX_WORKERS);
  private readonly threads = new Set<Thread>();
  private readonly source: () => WorkerSource | undefined;
  /** The page forbids our own worker, so the main thread does the work. */
  private forbidden = false;

  constructor(source: () => WorkerSource | undefined) {
    this.source = source;
  }

  /** Aborting ends the job's workers, which is the only way to stop them. A job that is `alone` may use every core. */
  async run(job: Job, signal: AbortSignal, alone: boolean): Promise<Outcome> {
    signal.throwIfAborted();
    const source = this.source();
    if (this.forbidden && !source) return this.runHere(job, signal);
    const bytes = Array.isArray(job.input) ? job.input.reduce((sum, { size }) => sum + size, 0) : 0;
    const count = alone ? Math.min(this.size, 1 + Math.floor(bytes / BYTES_PER_HELPER)) : 1;
    const team: Thread[] = [];
    const died = (): XvadError => new XvadError('worker', `${job.name}: the background worker stopped; load it again`);
    const stop = (): void => {
      for (const thread of team) this.end(thread, died());
    };
    const watchdog = setTimeout(stop, SILENCE_MS);
    signal.addEventListener('abort', stop);
    try {
      while (team.length < count) team.push(this.hire(source, stop));
      const ports = team.slice(1).map(({ caller }) => {
        const { port1, port2 } = new MessageChannel();
        // A helper that dies takes the whole team with it, which rejects the job.
        caller.call({ serve: port2 }, [port2]).catch(() => undefined);
        return port1;
      });
      return await team[0].caller.call({ job, ports }, ports);
    } catch (error) {
      signal.throwIfAborted();
      if (team[0]?.started) throw error;
      if (source) throw died();
      this.forbidden = true;
      return await this.runHere(job, signal);
    } finally {
      clearTimeout(watchdog);
      signal.removeEventListener('abort', stop);
      for (const thread of team) thread.busy = false;
    }
  }

  close(): void {
    for (const thread of this.threads) this.end(thread, new XvadError('worker', 'the background worker was closed'));
  }

  private async runHere(job: Job, signal: AbortSignal): Promise<Outcome> {
    // Let the page paint its progress first.
    await nextTurn();
    signal.throwIfAborted();
    return runJob(job);
  }

  private hire(source: WorkerSource | undefined, onDeath: () => void): Thread {
    const thread = [...this.threads].find((idle) => !idle.busy && idle.source === source) ?? this.start(source);
    thread.busy = true;
    thread.worker.onerror = onDeath;
    return thread;
  }

  private start(source: WorkerSource | undefined): Thread {
    const worker = startWorker(source);
    const thread: Thread = { source, worker, caller: new Caller(worker), started: false, busy: false };
    thread.caller.ready.then(() => {
      thread.started = true;
    });
    this.threads.add(thread);
    return thread;
  }

  private end(thread: Thread, error: XvadError): void {
    thread.worker.terminate();
    thread.caller.fail(error);
    this.threads.delete(thread);
  }
}
