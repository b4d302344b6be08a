// The tables of real cyclones and of other programs' winds.
import { dirname } from 'node:path';
import { findCenter, windProfile } from '../../dist/core/index.js';
import { analyze, readVolumes } from '../../dist/pipeline/index.js';
import { collect, FORMAT_REFERENCE, middle, sample, sourcesOf, vectorDifference } from '../support/samples.js';
import { centerErrorM } from './scenarios.js';

export const CYCLONES = Object.entries(FORMAT_REFERENCE).flatMap(([path, { eye }]) => {
  const name = /harvey|mawar|khanun|tauktae/.exec(path)?.[0];
  return eye ? { path, eye, name: name[0].toUpperCase() + name.slice(1) } : [];
});

export async function volumeAt(path) {
  return (await collect(readVolumes(sourcesOf(sample(path)))))[0];
}

export const hasWind = ({ status }) => status === 'ok';

export function differenceCell(differences, total) {
  return differences.length
    ? `${differences.length}/${total}, ${middle(differences).toFixed(2)}, ${Math.max(...differences).toFixed(1)}`
    : `0/${total}`;
}

/** Each method against `theirs`, at the heights where our beams reach. */
function comparisonCells(volume, theirs, methods) {
  return methods.map((method) => {
    const { levels } = windProfile(volume, { method, heights: theirs.map(({ heightM }) => heightM) });
    const reached = levels.filter(({ reason }) => !['ring-too-far', 'no-ring', 'below-antenna'].includes(reason));
    const against = (level) =>
      vectorDifference(
        level,
        theirs.find(({ heightM }) => heightM === level.heightM),
      );
    return differenceCell(reached.filter(hasWind).map(against), reached.length);
  });
}

export async function realTables(publish, methods) {
  if (CYCLONES.length === 0) return;
  const headsOf = (names) => names.map((method) => `\`${method}\``);
  const withVortex = [...methods, 'vortex'];
  const cyclones = [];
  for (const { path, eye, name } of CYCLONES) {
    const volume = await volumeAt(path);
    const fix = findCenter(volume);
    const cells = withVortex.map((method) => {
      const { levels } = windProfile(volume, { method });
      const { status, speedMs, directionDeg } = levels[1];
      const wind = status === 'ok' ? `${speedMs.toFixed(0)} from ${directionDeg.toFixed(0)}°` : status;
      return `${levels.filter(hasWind).length}; ${wind}`;
    });
    const miss = fix?.distanceM
      ? `${(centerErrorM(fix, eye) / 1000).toFixed(1)} (± ${fix.centerUncertaintyM / 1000})`
      : 'not found';
    cyclones.push([
      `${name}, ${volume.time.slice(0, 10)}`,
      volume.sweeps.length,
      `${eye.distanceM / 1000} km`,
      miss,
      ...cells,
    ]);
  }
  publish('cyclones', [['Storm', 'Tilts', 'Eye at', 'Center’s miss (km)', ...headsOf(withVortex)], ...cyclones]);

  const others = [];
  for (const path of Object.keys(FORMAT_REFERENCE).filter(
    (name) => FORMAT_REFERENCE[name].rows && !name.includes('/old/'),
  )) {
    const [{ levels, site, time }] = (await analyze(sourcesOf(sample(path)))).profiles;
    const standard = levels.filter(
      (level, i) =>
        hasWind(level) && Math.round(level.heightM / 0.3048) % 1000 === 0 && level.heightM !== levels[i - 1]?.heightM,
    );
    others.push([
      `${site.id} ${time.slice(0, 10)}, its own profile`,
      ...comparisonCells(await volumeAt(dirname(path)), standard, methods),
    ]);
  }
  const sevar = 'odim/sevar_pvol_20151010T0000Z.h5';
  others.push([
    'Vara 2015-10-10, vol2bird',
    ...comparisonCells(await volumeAt(sevar), FORMAT_REFERENCE[sevar].vol2bird, methods),
  ]);
  publish('others', [['Against', ...headsOf(methods)], ...others]);
}
