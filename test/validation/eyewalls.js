// The real cyclones' eyewalls beside their best tracks, and the sectors hidden from their fits.
import { readFileSync } from 'node:fs';
import { windProfile } from '../../dist/core/index.js';
import { sample } from '../support/samples.js';
import { hiddenSectors, scoreBeams } from './beams.js';
import { CYCLONES, volumeAt } from './real.js';
import { percent } from './scenarios.js';

const DECKS = { Harvey: 'bal092017', Mawar: 'bwp022023', Khanun: 'bwp062023', Tauktae: 'bio012021' };
const MS_PER_KNOT = 1852 / 3600;

/** The ATCF row nearest in time. */
function bestTrack(name, time) {
  const rows = readFileSync(sample(`tracks/${DECKS[name]}.dat`), 'utf8')
    .trim()
    .split('\n')
    .map((line) => {
      const fields = line.split(/\s*,\s*/);
      const rowTime = Date.parse(fields[2].replace(/(....)(..)(..)(..)/, '$1-$2-$3T$4:00Z'));
      return {
        hours: Math.abs(rowTime - Date.parse(time)) / 3_600_000,
        speedMs: fields[8] * MS_PER_KNOT,
        radiusKm: fields[19] * 1.852,
      };
    });
  return rows.sort((a, b) => a.hours - b.hours)[0];
}

export async function eyewallTables(publish) {
  if (CYCLONES.length === 0) return;
  const eyewalls = [];
  const sectors = [];
  for (const { path, name } of CYCLONES) {
    const volume = await volumeAt(path);
    const [lowest] = windProfile(volume, { method: 'vortex' }).eyewall;
    const track = bestTrack(name, volume.time);
    eyewalls.push([
      name,
      `${(lowest.heightM / 1000).toFixed(1)} km`,
      `${lowest.speedMs.toFixed(0)} ± ${lowest.uncertaintyMs.toFixed(0)}`,
      (lowest.radiusM / 1000).toFixed(0),
      track.speedMs.toFixed(0),
      track.radiusKm.toFixed(0),
      `${track.hours.toFixed(1)} h`,
    ]);
    const { count, errorMs, held, heldAlong } = scoreBeams(hiddenSectors(volume));
    sectors.push([name, count, errorMs.toFixed(1), percent(held), percent(heldAlong)]);
  }
  publish('eyewalls', [
    ['Storm', 'Lowest eyewall at', 'Speed', 'Radius (km)', 'Best track: speed', 'Radius (km)', 'Time apart'],
    ...eyewalls,
  ]);
  publish('sectors', [['Storm', 'Velocities', 'RMS residual', 'Held', 'Held, as one component'], ...sectors]);
}
