import { Caller, serveCalls } from '@xvad/core/internal';
import { buffersOf, decodeRecord, type Helper } from '@xvad/level2/internal';
import { type Job, runJob } from './job.js';

/** A job with ports to its helpers, or a port on which to be a helper. */
export type Order = { job: Job; ports: MessagePort[] } | { serve: MessagePort };

serveCalls(self as unknown as Worker, async (order: Order) => {
  if ('serve' in order) {
    serveCalls(order.serve, decodeRecord, buffersOf);
    return order.serve.start();
  }
  const helpers = order.ports.map((port): Helper => new Caller(port));
  for (const port of order.ports) port.start();
  try {
    return await runJob(order.job, helpers);
  } finally {
    for (const port of order.ports) port.close();
  }
});
