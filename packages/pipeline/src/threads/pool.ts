import { XvadError } from '@xvad/core';
import { clamp } from '@xvad/core/internal';
import { BYTES_PER_HELPER } from '@xvad/level2/internal';
import { bytesOf } from '@xvad/unpack';
import type { Answer, Job, Runner, Task } from '../work/job.js';
import { Caller, type Port } from './calls.js';

const MAX_HELPERS = 5;

/** A job with ports to its helpers, or a port on which to be a helper. */
export type Order = { job: Job; ports: MessagePort[] } | { serve: MessagePort };

/** How a terminal or a page runs threads. */
export interface ThreadHost {
  /** The most to run at once. */
  readonly size: number;
  /** Fetches what `start` needs. */
  prepare?(): Promise<void>;
  /** Answers a task that is too small to be worth a thread, or gives nothing. */
  answerHere?(task: Task): Promise<Answer | undefined>;
  /** Starts one that runs `serveJobs`. */
  start?(onDeath: () => void): { port: Port; stop(): void };
  /** Runs a job on this thread, where nothing else needs it. That spares a lone job the wait for a thread to start. */
  runHere?(job: Job, ports: MessagePort[]): Promise<Answer>;
  /** A thread died before it began. Returns whether `start` now has another way. */
  recover?(attempt: number): boolean;
  /** Blobs are read before they cross. Node crashes if one that is backed by a file is read on another thread. */
  readsBlobs?: boolean;
  /** Take a job that is silent for this long for dead. */
  silenceMillis?: number;
  /** What to tell the user when a thread dies. */
  cure?: string;
  /** How many threads may help with one volume. */
  readonly maxHelpers?: number;
}

interface Thread {
  caller: Caller<Order, Answer>;
  stop(): void;
  started: boolean;
  /** Set while it has work. */
  onDeath?: () => void;
}

/** Reads the task's files. For another thread they must be ours alone, so that they can be moved there. */
function jobOf({ members, ...work }: Task, moving: boolean): Job {
  if (!moving && !work.chore && members.length === 1 && members[0].readInto)
    return { ...work, files: [], unread: members[0] };
  const files = members.map(({ load, held, damaged }) => {
    const content = load();
    return {
      held,
      damaged,
      content: moving && held && content instanceof Uint8Array ? new Uint8Array(content) : content,
    };
  });
  return { ...work, files };
}

/** Runs tasks on threads, which start when they are first needed. */
export class Pool implements Runner {
  private running = 0;
  private readonly waiting: (() => void)[] = [];
  private readonly threads = new Set<Thread>();
  private host: ThreadHost;

  constructor(host: ThreadHost) {
    this.host = host;
  }

  get size(): number {
    return this.host.size;
  }

  get full(): boolean {
    return this.running >= this.size;
  }

  /** Aborting ends the task's threads, which is the only way to stop them. */
  async run(task: Task, signal?: AbortSignal): Promise<Answer> {
    if (this.full) await new Promise<void>((resolve) => this.waiting.push(resolve));
    else this.running++;
    try {
      const answer = await this.host.answerHere?.(task);
      if (answer) return answer;
      await this.host.prepare?.();
      return await this.runOnTeam(task, signal);
    } finally {
      const next = this.waiting.shift();
      if (next) next();
      else this.running--;
    }
  }

  /** Starts to fetch the threads' code, so that it comes beside the data and not after it. */
  warm(): void {
    this.host.prepare?.().catch(() => undefined);
  }

  use(host: ThreadHost): void {
    this.close();
    this.host = host;
  }

  close(): void {
    for (const thread of this.threads) this.end(thread);
  }

  private async runOnTeam(task: Task, signal: AbortSignal | undefined, attempt = 0): Promise<Answer> {
    signal?.throwIfAborted();
    const { host, size } = this;
    const bytes = task.members.reduce((sum, member) => sum + member.size, 0);
    // The preview of a download may still have a thread.
    const spare = Math.min(size, (this.host.maxHelpers ?? MAX_HELPERS) + 1) - this.running;
    const helperCount = task.alone ? clamp(spare, 0, Math.floor(bytes / BYTES_PER_HELPER)) : 0;
    const runHere = task.alone || size === 1 ? host.runHere : undefined;
    const team: Thread[] = [];
    let stop = (): void => undefined;
    // One death takes the whole team with it.
    const death = new Promise<never>((_, reject) => {
      stop = () => {
        for (const thread of team) this.end(thread);
        reject(this.died());
      };
    });
    death.catch(() => undefined);
    const watchdog = host.silenceMillis && setTimeout(stop, host.silenceMillis);
    signal?.addEventListener('abort', stop);
    try {
      while (team.length < helperCount + (runHere ? 0 : 1)) team.push(this.hire(stop));
      const ports = team.slice(runHere ? 0 : 1).map(({ caller }) => {
        const { port1, port2 } = new MessageChannel();
        caller.call({ serve: port2 }, [port2]).catch(() => undefined);
        return port1;
      });
      const job = jobOf(task, !runHere);
      if (host.readsBlobs && !runHere) for (const file of job.files) file.content = await bytesOf(file.content);
      const buffers = job.files.flatMap(({ content }) => (content instanceof Uint8Array ? content.buffer : []));
      return await Promise.race([
        death,
        runHere?.(job, ports) ?? team[0].caller.call({ job, ports }, [...ports, ...buffers]),
      ]);
    } catch (error) {
      signal?.throwIfAborted();
      const neverBegan = (error as XvadError).code === 'worker' && !runHere && !team[0]?.started;
      if (neverBegan && host.recover?.(attempt)) return await this.runOnTeam(task, signal, attempt + 1);
      throw error;
    } finally {
      clearTimeout(watchdog);
      signal?.removeEventListener('abort', stop);
      for (const thread of team) thread.onDeath = undefined;
    }
  }

  private died(): XvadError {
    return new XvadError('worker', `the background worker stopped; ${this.host.cure ?? 'try again'}`);
  }

  private hire(onDeath: () => void): Thread {
    const thread = [...this.threads].find((idle) => !idle.onDeath) ?? this.start();
    thread.onDeath = onDeath;
    return thread;
  }

  private start(): Thread {
    let started: ReturnType<NonNullable<ThreadHost['start']>> | undefined;
    try {
      started = this.host.start?.(() => (thread.onDeath ? thread.onDeath() : this.end(thread)));
    } catch {
      // A page's policy can forbid a worker outright.
    }
    if (!started) throw this.died();
    const thread: Thread = { caller: new Caller(started.port), stop: started.stop, started: false };
    void thread.caller.ready.then(() => {
      thread.started = true;
    });
    this.threads.add(thread);
    return thread;
  }

  private end(thread: Thread): void {
    if (!this.threads.delete(thread)) return;
    thread.stop();
    thread.caller.fail(this.died());
  }
}
