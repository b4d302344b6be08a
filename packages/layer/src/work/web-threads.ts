import { readResult, XvadError } from '@xvad/core';
import { clamp, isJson } from '@xvad/core/internal';
import { type Answer, answerCalls, bytesOf, type Port, type Task, type ThreadHost } from '@xvad/pipeline/internal';
import { librariesUrl, loadWorkerSource, serveHere } from './worker-source.js';

/** The address of a copy of `xvad-worker.js`, or a function that starts one. */
export type WorkerSource = string | (() => Worker);

const MAX_WORKERS = 4;
/** A saved result up to this size is read at once, so a page that shows only those never fetches the worker. */
const SMALL_RESULT_BYTES = 2_000_000;

let inlineUrl: string | undefined;

function startWorker(source: WorkerSource | undefined): Worker {
  if (source) return typeof source === 'string' ? new Worker(source) : source();
  return new Worker(inlineUrl ?? '');
}

/** A page's threads: web workers, or the main thread if it forbids ours. */
export class WebThreads implements ThreadHost {
  source?: WorkerSource;
  /** A worker that the browser kills sends no event. No volume takes this long, even on a slow phone. */
  readonly silenceMs = 30_000;
  readonly cure = 'load it again';
  private forbidden = false;
  private isUntrusted = false;

  get size(): number {
    return this.onMainThread ? 1 : clamp(globalThis.navigator?.hardwareConcurrency ?? 1, 1, MAX_WORKERS);
  }

  async prepare(): Promise<void> {
    if (this.source || inlineUrl) return;
    const code = await loadWorkerSource().catch(() => {
      throw new XvadError(
        'network',
        'XVAD’s reader of radar data did not load; check the connection, and reload the page',
      );
    });
    inlineUrl ??= URL.createObjectURL(new Blob([code], { type: 'text/javascript' }));
  }

  async answerHere({ name, members, chore, arriving }: Task): Promise<Answer | undefined> {
    if (chore || arriving || members.length !== 1 || members[0].size > SMALL_RESULT_BYTES) return undefined;
    const bytes = await bytesOf(members[0].load());
    return isJson(bytes) ? { outcome: { ...readResult(bytes, { name }), saved: true } } : undefined;
  }

  start(onDeath: () => void): { port: Port; stop(): void } {
    if (!this.onMainThread) {
      const worker = this.startOrForbid();
      worker.onerror = onDeath;
      answerCalls(worker, librariesUrl);
      return { port: worker, stop: () => worker.terminate() };
    }
    const { port1, port2 } = new MessageChannel();
    serveHere(port2).then(() => port2.start(), onDeath);
    answerCalls(port1, librariesUrl);
    port1.start();
    return { port: port1, stop: () => port1.close() };
  }

  recover(attempt: number): boolean {
    this.forbidden ||= !this.source;
    return this.onMainThread && attempt === 0;
  }

  /** Under Trusted Types no address starts a worker, whoever gave it. */
  private startOrForbid(): Worker {
    try {
      return startWorker(this.source);
    } catch (error) {
      this.isUntrusted = error instanceof TypeError && typeof this.source !== 'function';
      throw error;
    }
  }

  private get onMainThread(): boolean {
    return this.isUntrusted || (this.forbidden && !this.source);
  }
}
