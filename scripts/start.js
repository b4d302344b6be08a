import { join } from 'node:path';
import { installAndBuild, ROOT, run } from './run.js';

function xvad(...args) {
  // npm runs scripts from the root, but the user's paths are relative to where they typed the command.
  run(process.execPath, [join(ROOT, 'packages/cli/bin/xvad.js'), ...args], {
    cwd: process.env.INIT_CWD ?? process.cwd(),
  });
}

installAndBuild();
const given = process.argv.slice(2);
if (given.length > 0) {
  xvad('profile', '--method', 'vad,xvad', ...given);
} else {
  const katrina = join(ROOT, 'node_modules/.cache/xvad-demo/');
  xvad('simulate', '--preset', 'katrina', '-o', katrina);
  xvad('profile', katrina, '--method', 'vad,xvad');
}
