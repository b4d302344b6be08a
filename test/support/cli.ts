import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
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
