import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export function readJson(...path) {
  return JSON.parse(readFileSync(join(ROOT, ...path), 'utf8'));
}

/** Runs a program from the repository's root, and ends this process if it fails. */
export function run(program, args, options = {}) {
  // Windows can start npm and npx only through a shell.
  const shell = process.platform === 'win32' && program !== process.execPath;
  const { status, error } = spawnSync(program, args, { cwd: ROOT, stdio: 'inherit', shell, ...options });
  if (error) console.error(`${program}: ${error.message}`);
  if (status !== 0) process.exit(status ?? 1);
}

/** Keeps standard output free for results. */
export const TO_STDERR = { stdio: ['ignore', 2, 2] };

/** Runs the command of an installed package. */
export function tool(packageName, command, args, options) {
  const { bin } = readJson('node_modules', packageName, 'package.json');
  run(process.execPath, [join(ROOT, 'node_modules', packageName, bin[command]), ...args], options);
}

/** Installs with the pinned pnpm, which npx fetches, and builds. */
export function installAndBuild() {
  const flags = ['--frozen-lockfile', '--ignore-scripts', '--loglevel=error', '--config.confirmModulesPurge=false'];
  run('npx', ['-y', readJson('package.json').packageManager, 'install', ...flags], TO_STDERR);
  run(process.execPath, ['scripts/build.js'], TO_STDERR);
}
