import { buffersOf, decodeRecord, type Helper } from '@xvad/level2/internal';
import type { Answer, Job } from '../work/job.js';
import { runJob, type Tools } from '../work/run-job.js';
import { Caller, type Port, serveCalls } from './calls.js';
import type { Order } from './pool.js';

/** Runs a job, and shares its records with the helpers at the other end of `ports`. */
export async function leadJob(job: Job, ports: MessagePort[], tools: Tools): Promise<Answer> {
  const helpers = ports.map((port): Helper => new Caller(port));
  for (const port of ports) port.start();
  try {
    return await runJob(job, { ...tools, helpers });
  } finally {
    for (const port of ports) port.close();
  }
}

/** All that a pool's thread does. */
export function serveJobs(port: Port, tools: Tools): void {
  serveCalls(port, (order: Order): Promise<Answer> | undefined => {
    if ('job' in order) return leadJob(order.job, order.ports, tools);
    serveCalls(order.serve, decodeRecord, buffersOf);
    order.serve.start();
    return undefined;
  });
}
