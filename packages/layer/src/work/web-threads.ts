import { clamp } from '@xvad/core/internal';
import { answerCalls, type Port, type ThreadHost } from '@xvad/pipeline/internal';
import { librariesUrl, serveHere, WORKER_SOURCE } from './worker-source.js';

/** The address of a copy of `xvad-worker.js`, or a function that starts one. */
export type WorkerSource = string | (() => Worker);

const MAX_WORKERS = 4;

let inlineUrl: string | undefined;

function startWorker(source: WorkerSource | undefined): Worker {
  if (source) return typeof source === 'string' ? new Worker(source) : source();
  inlineUrl ??= URL.createObjectURL(new Blob([WORKER_SOURCE], { type: 'text/javascript' }));
  return new Worker(inlineUrl);
}

/** A page's threads: web workers, or the main thread if it forbids ours. */
export class WebThreads implements ThreadHost {
  source?: WorkerSource;
  /** A worker that the browser kills sends no event. No volume takes this long, even on a slow phone. */
  readonly silenceMs = 30_000;
  readonly cure = 'load it again';
  private forbidden = false;

  get size(): number {
    return this.onMainThread ? 1 : clamp(globalThis.navigator?.hardwareConcurrency ?? 1, 1, MAX_WORKERS);
  }

  start(onDeath: () => void): { port: Port; stop(): void } {
    if (!this.onMainThread) {
      const worker = startWorker(this.source);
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

  private get onMainThread(): boolean {
    return this.forbidden && !this.source;
  }
}
