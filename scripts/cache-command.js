// Runs the command on a simulated volume, and saves the bytecode that this compiled.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { loadCommand } from '../packages/cli/dist/bundle/start.cjs';

const folder = mkdtempSync(join(tmpdir(), 'xvad-build-'));
const [volume, table] = ['volume.gz', 'table.txt'].map((name) => join(folder, name));
const { main, saveCache } = loadCommand();
try {
  for (const args of [
    ['simulate', '-o', volume],
    ['profile', volume, '--threads', '1', '--format', 'table', '-o', table],
  ])
    if ((await main(args)) !== 0) throw new Error(`"xvad ${args[0]}" failed`);
  saveCache();
} finally {
  rmSync(folder, { recursive: true });
}
