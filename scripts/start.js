import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { installAndBuild, ROOT, readJson, run } from './run.js';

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
  const landfall = join(ROOT, 'node_modules/.cache/xvad-eyewall/');
  // The track is written last, so it marks a whole set.
  const track = join(landfall, 'simulated-track.geojson');
  if (!existsSync(track)) xvad('simulate', '--preset', 'eyewall', '--count', '12', '--interval', '15', '-o', landfall);
  const latest = readdirSync(landfall)
    .filter((name) => name.endsWith('.gz'))
    .sort()
    .at(-1);
  xvad('profile', join(landfall, latest), '--method', 'xvad,vortex');
  const places = readJson('examples/viewer/demo-places.json');
  const at = places.flatMap(({ latitude, longitude, name }) => ['--at', `${latitude},${longitude},${name}`]);
  xvad('view', landfall, '--track', track, '--time-zone', 'America/Chicago', ...at);
}
