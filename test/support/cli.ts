import { spawn, spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, vi } from 'vitest';
import { ROOT } from '../../scripts/run.js';

export const XVAD = join(ROOT, 'packages/cli/bin/xvad.js');

/** Runs the built command. */
export function xvad(args, options = {}) {
  return spawnSync(process.execPath, [XVAD, ...args], { encoding: 'utf8', maxBuffer: 2 ** 28, ...options });
}

/** Gives paths in a folder that goes away after the file's tests. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'xvad-'));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));
  return (...names) => join(folder, ...names);
}

/** Starts the built command and leaves it running, so that this process's servers can answer it. */
export function start(args, options = {}) {
  const child = spawn(process.execPath, [XVAD, ...args], options);
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr'])
    child[stream].on('data', (data) => {
      output[stream] += data;
    });
  const done = new Promise((resolve) => child.on('close', (status) => resolve({ status, ...output })));
  return {
    done,
    stop: () => child.kill() && done,
    printed: (pattern) =>
      vi.waitFor(
        () =>
          pattern.exec(output.stdout + output.stderr) ??
          Promise.reject(new Error(`no ${pattern} in: ${output.stderr}`)),
        60_000,
      ),
  };
}
