// A simulated major hurricane that crosses a radar. Another emulator than ours made it.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { analyze } from '../../dist/pipeline/index.js';
import { readPlaces } from '../../dist/tracks/index.js';
import { SHARED, sourcesOf } from '../support/samples.js';
import { percent, score } from './scenarios.js';

export const DIRECT_HIT = join(SHARED, 'cases/direct-hit');
const file = (name) => readFileSync(join(DIRECT_HIT, name));

/** For each of KLIX's scans, by its time: `[level, true wind]` at the twelve towns and three heights. */
export async function runDirectHit({ radars = ['KLIX'], hasTrack = false, independent = false }) {
  const rows = String(file('true-winds.csv'))
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  const truth = new Map(
    rows.map((row) => [row.slice(0, 3).join(), { speedMs: Number(row[3]), directionDeg: Number(row[4]) }]),
  );
  const { profiles } = await analyze(
    sourcesOf(join(DIRECT_HIT, 'radar')).filter(({ name }) => radars.some((id) => name.includes(`${id}2024`))),
    {
      places: readPlaces(file('towns.csv')),
      heights: [900, 1500, 3000],
      track: hasTrack ? file('track.csv') : undefined,
      independent,
    },
  );
  const scans = new Map();
  for (const { time, place, levels } of profiles.filter(({ site }) => site.id === 'KLIX'))
    scans.set(time, [
      ...(scans.get(time) ?? []),
      ...levels.map((level) => [level, truth.get(`${time},${place.name},${level.heightM}`)]),
    ]);
  return scans;
}

export function scoreDirectHit(scans) {
  const whileTwo = [...scans].flatMap(([time, pairs]) => (/T14:[0-4]/.test(time) ? pairs : []));
  const fewest = Math.min(
    ...[...scans.values()].map((pairs) => pairs.filter(([{ status }]) => status === 'ok').length),
  );
  return { ...score([...scans.values()].flat()), fewest, whileTwoMs: score(whileTwo).errorMs };
}

export async function directHitTable(publish) {
  if (!existsSync(DIRECT_HIT)) return;
  const cases = {
    'KLIX, with the track': { hasTrack: true },
    'KLIX, with none': {},
    'KLIX and TMSY, with the track': { hasTrack: true, radars: ['KLIX', 'TMSY'] },
    'KLIX and TMSY, with none': { radars: ['KLIX', 'TMSY'] },
    'KLIX with the track, `--independent`': { hasTrack: true, independent: true },
  };
  const rows = [];
  for (const [label, options] of Object.entries(cases)) {
    const { share, fewest, errorMs, whileTwoMs, held, wild } = scoreDirectHit(await runDirectHit(options));
    rows.push([
      label,
      percent(share),
      fewest,
      errorMs.toFixed(2),
      whileTwoMs ? whileTwoMs.toFixed(2) : '–',
      percent(held),
      percent(wild),
    ]);
  }
  publish('hit', [
    ['Scans', 'With a wind', 'Fewest in a scan', 'RMS error', '14:00 to 14:40', 'Held', 'Wild'],
    ...rows,
  ]);
}
