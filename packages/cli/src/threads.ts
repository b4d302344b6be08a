import { Worker } from 'node:worker_threads';
import { INSTALLED_LIBRARIES, leadJob, Pool, type ThreadHost } from '@xvad/pipeline/internal';

const startThread: ThreadHost['start'] = (onDeath) => {
  // A small nursery is collected often, which frees each volume's buffers before the next one's are made.
  const worker = new Worker(new URL('./worker.cjs', import.meta.url), {
    resourceLimits: { maxYoungGenerationSizeMb: 8 },
  });
  let stopped = false;
  const died = (): unknown => stopped || onDeath();
  worker.on('error', died).on('exit', died);
  return {
    port: {
      postMessage: (message, transfer) => worker.postMessage(message, transfer),
      addEventListener: (type, listener) => worker.on(type, (data) => listener({ data })),
    },
    stop() {
      stopped = true;
      void worker.terminate();
    },
  };
};

/** Its threads keep the process alive until it is closed. */
export function threadPool(size: number): Pool {
  return new Pool({
    size,
    start: startThread,
    runHere: (job, ports) => leadJob(job, ports, { libraries: INSTALLED_LIBRARIES }),
    cure: 'try --threads 1',
  });
}
