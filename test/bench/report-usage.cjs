// Preloaded into a measured process, to write its peak memory in kB and its CPU time in µs to descriptor 3.
const { existsSync, readFileSync, writeSync } = require('node:fs');

const STATUS = '/proc/self/status';

/** On Linux, `maxRSS` starts from the size of the process that started this one. */
function peakKb() {
  return existsSync(STATUS) ? /VmHWM:\s*(\d+)/.exec(readFileSync(STATUS, 'utf8'))[1] : process.resourceUsage().maxRSS;
}

if (require('node:worker_threads').isMainThread)
  process.on('exit', () => {
    const { user, system } = process.cpuUsage();
    writeSync(3, `${peakKb()} ${user + system}`);
  });
