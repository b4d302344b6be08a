// Rewrites the tables of docs/validation.md. Run it with "npm run validate".
import { basename } from 'node:path';
import { findCenter, simulate, windProfile } from '../../packages/core/dist/index.js';
import { readVolume } from '../../packages/level2/dist/index.js';
import { bytesOf, middle, REFERENCE, sample, vectorDifference } from '../support/samples.js';
import { publishTable } from '../support/tables.js';
import { differenceCell, realTables } from './real.js';
import { centerErrorM, DISTANCES_KM, pairsOf, scenario, score } from './scenarios.js';

const METHODS = ['vad', 'xvad', 'harmonic'];
const STORMS = 20;
const publish = (name, rows) => publishTable('docs/validation.md', name, rows);
const percent = (share) => (Number.isNaN(share) ? '–' : `${Math.round(100 * share)}%`);
const signed = (value) => (Math.abs(value) < 0.05 ? '0.0' : `${value > 0 ? '+' : '−'}${Math.abs(value).toFixed(1)}`);

/** `cases` maps each row's label to its changes. A row that sets no distance has storms at every one. */
function windTable(name, heading, cases) {
  const rows = Object.entries(cases).map(([label, changes], row) => {
    const pairs = METHODS.map(() => []);
    for (let i = 0; i < STORMS; i++) {
      const simulation = simulate(scenario(row * STORMS + i, { distanceM: 1000 * DISTANCES_KM[i % 5], ...changes }));
      for (const [m, method] of METHODS.entries())
        pairs[m].push(...pairsOf(simulation, windProfile(simulation.volume, { method })));
    }
    const scores = pairs.map(score);
    const cells = scores.map(({ errorMs, biasMs, share }) =>
      share ? `${errorMs.toFixed(2)}, ${signed(biasMs)}, ${percent(share)}` : 'none',
    );
    return [label, ...cells, percent(scores[2].held)];
  });
  publish(name, [[heading, ...METHODS.map((method) => `\`${method}\``), 'Truth within the radius'], ...rows]);
}

function centerTable() {
  const rows = [15, 35, 55, 80, 110, 150, 200].map((km, row) => {
    const cases = Array.from({ length: STORMS }, (_, i) => {
      const { volume, center } = simulate(
        scenario(row * STORMS + i, { distanceM: 1000 * km, vcp: 21, maxRangeM: 140_000 }),
      );
      return { fix: findCenter(volume), center };
    });
    const placed = cases.filter(({ fix }) => fix?.distanceM);
    const pointed = cases.filter(({ fix }) => fix && !fix.distanceM);
    const errorsKm = placed.map(({ fix, center }) => centerErrorM(fix, center) / 1000);
    const radiusErrorsKm = placed.map(({ fix, center }) => Math.abs(fix.maxWindRadiusM - center.maxWindRadiusM) / 1000);
    const turnsDeg = pointed.map(({ fix, center }) =>
      Math.abs(((fix.bearingDeg - center.bearingDeg + 540) % 360) - 180),
    );
    const spread = (values) =>
      values.length ? `${middle(values).toFixed(1)}, ${Math.max(...values).toFixed(1)}` : '–';
    const held = (errors, field) =>
      percent(errors.filter((error, i) => 1000 * error <= placed[i].fix[field]).length / placed.length);
    return [
      `${km} km`,
      `${placed.length}, ${pointed.length}, ${STORMS - placed.length - pointed.length}`,
      spread(errorsKm),
      held(errorsKm, 'centerUncertaintyM'),
      spread(radiusErrorsKm),
      held(radiusErrorsKm, 'maxWindRadiusUncertaintyM'),
      spread(turnsDeg),
    ];
  });
  const head = [
    'Distance',
    'Center, bearing only, nothing',
    'Center error (km)',
    'Held',
    'Radius error (km)',
    'Held',
    'Bearing-only error (°)',
  ];
  publish('center', [head, ...rows]);
}

async function referenceTable() {
  const all = METHODS.map(() => []);
  const rows = [];
  let total = 0;
  for (const [name, { winds }] of Object.entries(REFERENCE).filter(([, { winds }]) => winds.length > 0)) {
    const volume = await readVolume(bytesOf(sample(name)), { name });
    const cells = METHODS.map((method, m) => {
      const { levels } = windProfile(volume, { method, heights: winds.map(({ heightKft }) => 304.8 * heightKft) });
      const differences = levels.flatMap((level, i) =>
        level.status === 'ok' ? [vectorDifference(level, winds[i])] : [],
      );
      all[m].push(...differences);
      return differenceCell(differences, winds.length);
    });
    total += winds.length;
    rows.push([`${basename(name).slice(0, 4)} ${volume.time.slice(0, 10)}`, ...cells]);
  }
  if (total === 0) return console.error('The sample data is absent, so the table of real volumes is left as it was.');
  publish('reference', [
    ['Volume', ...METHODS.map((method) => `\`${method}\``)],
    ...rows,
    ['**All**', ...all.map((differences) => differenceCell(differences, total))],
  ]);
}

const casesOf = (values, label, changes) => Object.fromEntries(values.map((value) => [label(value), changes(value)]));
await referenceTable();
await realTables(publish, METHODS);
windTable(
  'distance',
  'Center at',
  casesOf(
    DISTANCES_KM,
    (km) => `${km} km`,
    (km) => ({ distanceM: 1000 * km }),
  ),
);
windTable(
  'gap',
  'Gap',
  casesOf(
    [0, 45, 90, 135, 180],
    (deg) => `${deg}°`,
    (gapWidthDeg) => ({ gapWidthDeg }),
  ),
);
windTable('noise', 'Noise', {
  ...casesOf(
    [0.5, 1.5, 3, 5],
    (ms) => `${ms} m/s`,
    (noiseMs) => ({ noiseMs }),
  ),
  '1.5 m/s, and 2 m/s eddies': { eddyMs: 2 },
});
centerTable();
