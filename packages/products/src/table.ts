import type { Level, Method, Profile, Result, Storm, VolumeSummary } from '@xvad/core';
import { hasWind, round } from '@xvad/core/internal';
import { hasReason, marksIn } from './marks.js';
import { byScan } from './scans.js';
import { courseLabel, methodNote, stormLabel } from './sentences.js';
import {
  formatDirection,
  formatIn,
  formatTime,
  heightUnitFor,
  systemOf,
  type UnitOptions,
  type UnitSystem,
} from './units.js';
import { METHOD_WORDS, printable, REASON_WORDS, volumeLabel } from './words.js';

interface Column {
  /** Lines above the cells. */
  head: string[];
  cells: string[];
  alignLeft?: boolean;
}

function layOut(columns: Column[]): string[] {
  const padded = columns.map(({ head, cells, alignLeft }) => {
    const lines = [...head, ...cells];
    const width = Math.max(...lines.map((line) => line.length));
    return lines.map((line) => (alignLeft ? line.padEnd(width) : line.padStart(width)));
  });
  return padded[0].map((_, row) =>
    padded
      .map((lines) => lines[row])
      .join('  ')
      .trimEnd(),
  );
}

function fixed(value: number | undefined, digits: number, size = 1): string {
  return value === undefined ? '' : round(value / size, digits).toFixed(digits);
}

/** The columns of the paper's Table 1 that apply to a method. */
function methodColumns(
  method: Method,
  levels: (Level | undefined)[],
  { speed, distance }: UnitSystem,
  withRing: boolean,
): Column[] {
  const column = (name: string, unit: string, cell: (level: Level) => string): Column => ({
    head: [name === 'DIR' ? METHOD_WORDS[method].name : '', name, unit],
    cells: levels.map((level) => (level ? cell(level) : '')),
  });
  const ring = [
    column('SRNG', distance.label, (level) => fixed(level.slantRangeM, 1, distance.size)),
    column('ELEV', 'deg', (level) => fixed(level.elevationDeg, 1)),
  ];
  const polynomial = [
    column('TERM', '', (level) => fixed(level.order, 0)),
    column('ΔAZ', 'deg', (level) => fixed(level.deltaAzimuthDeg, 0)),
    column('FIT', '', (level) => fixed(level.fitStage, 0)),
  ];
  const hasRadius = method === 'harmonic' || method === 'vortex';
  const optional = [
    column('GAP', 'deg', (level) => (hasWind(level) ? fixed(level.gapDeg, 0) : '')),
    column('INFLOW', 'deg', (level) => (hasWind(level) && withRing ? fixed(level.inflowDeg, 0) : '')),
    column('CORE', '', (level) => (level.ringReachesCore && withRing ? 'yes' : '')),
  ];
  const why = column('WHY', '', (level) => (hasWind(level) ? '' : REASON_WORDS[level.reason].brief));
  return [
    column('DIR', 'deg', (level) => (hasWind(level) ? formatDirection(level.directionDeg) : level.status)),
    column('SPD', speed.label, (level) =>
      hasWind(level) ? fixed(level.speedMs, speed.size === 1 ? 1 : 0, speed.size) : '',
    ),
    ...(hasRadius
      ? [column('±', speed.label, (level) => (hasWind(level) ? fixed(level.uncertaintyMs, 1, speed.size) : ''))]
      : []),
    column('RMS', speed.label, (level) => fixed(level.rmsMs, 1, speed.size)),
    ...(hasRadius ? [column('RINGS', '', (level) => fixed(level.ringCount, 0))] : withRing ? ring : []),
    ...(method === 'xvad' ? polynomial : []),
    ...[...optional, { ...why, alignLeft: true }].filter(({ cells }) => cells.some(Boolean)),
  ];
}

function stormLines(storm: Storm | undefined, system: UnitSystem): string[] {
  if (!storm) return [];
  const { motionSpeedMs, motionHeadingDeg = 0, distanceInRadii, quadrant, closestApproach: closest } = storm;
  const course = [
    `${stormLabel(storm)}: ${courseLabel(storm, system)}`,
    storm.centerUncertaintyM !== undefined && `to within ${formatIn(storm.centerUncertaintyM, system.distance, 1)}`,
    storm.distanceM === undefined && `to within ${Math.ceil(storm.bearingUncertaintyDeg ?? 0)}°, distance unknown`,
    storm.maxWindRadiusM !== undefined &&
      storm.source === 'radar' &&
      `radius of maximum wind ${formatIn(storm.maxWindRadiusM, system.distance)}`,
    distanceInRadii !== undefined && `${distanceInRadii.toFixed(1)} radii of maximum wind away`,
    motionSpeedMs !== undefined &&
      `moving toward ${formatDirection(motionHeadingDeg)}° at ${formatIn(motionSpeedMs, system.speed)}`,
  ];
  const place = [
    quadrant && `The radar is in its ${quadrant} quadrant.`,
    closest && `Closest approach: ${formatIn(closest.distanceM, system.distance)}, ${formatTime(closest.time)}.`,
  ];
  return [course.filter(Boolean).join(', '), place.filter(Boolean).join(' ')].filter(Boolean);
}

function footnotes(profiles: Profile[]): string[] {
  const guarded = profiles.some((profile) => hasReason(profile, 'core-in-ring'));
  const remedy = profiles.some(({ method }) => method === 'vortex') ? 'Use Vortex’s wind.' : 'Use --method vortex.';
  const notes = [
    ...(guarded ? [`Core in ring: the storm’s core is so near that the ring would read too low. ${remedy}`] : []),
    ...marksIn(profiles).map(({ plain }) => `GAP: ${plain}`),
  ];
  return notes.length > 0 ? ['', ...notes] : [];
}

/** One volume, with its methods side by side. */
function volumeTable(profiles: Profile[], system: UnitSystem): string[] {
  // The radar's own profile can have two winds at one height, and each gets a row.
  const keyed = profiles.map(({ levels }) =>
    levels.map((level, i) => ({
      level,
      key: `${level.heightM} ${i - levels.findIndex(({ heightM }) => heightM === level.heightM)}`,
    })),
  );
  const rows = [...new Map(keyed.flat().map(({ key, level }) => [key, level.heightM]))].sort(([, a], [, b]) => a - b);
  const heightsM = rows.map(([, heightM]) => heightM);
  const unit = heightUnitFor(heightsM, system);
  const altitude: Column = {
    head: ['', 'ALT', unit.label],
    cells: heightsM.map((heightM) => fixed(heightM, 0, unit.size)),
  };
  const sharesRing = (method: Method): boolean =>
    method === 'vad' && profiles.some((profile) => profile.method === 'xvad');
  const columns = profiles.flatMap(({ method }, i) => {
    const levels = rows.map(([row]) => keyed[i].find(({ key }) => key === row)?.level);
    return methodColumns(method, levels, system, !sharesRing(method));
  });
  return [
    volumeLabel(profiles[0]),
    ...stormLines(profiles[0].storm, system),
    ...profiles.map((profile) => methodNote(profile, system)),
    '',
    ...layOut([altitude, ...columns]),
    ...footnotes(profiles),
  ];
}

function toText(lines: string[]): string {
  return `${lines.map(printable).join('\n')}\n`;
}

/** Plain text in the form of the paper's Table 1. */
export function toTable({ profiles }: Result, options?: UnitOptions): string {
  const volumes = byScan(profiles);
  const tables = volumes.flatMap((group) => [...volumeTable(group, systemOf(options)), '']);
  const doubt = profiles.some(({ method }) => method === 'harmonic' || method === 'vortex')
    ? ' ±: holds the true wind 9 times in 10.'
    : '';
  return toText([...tables, `Winds aloft, at heights above sea level. ND: no data. BD: bad data.${doubt}`]);
}

export function summaryTable(summary: VolumeSummary): string {
  const { site, vcp, sweeps } = summary;
  const column = (name: string, unit: string, field: keyof (typeof sweeps)[number], digits: number): Column => ({
    head: [name, unit],
    cells: sweeps.map((sweep) => fixed(sweep[field], digits)),
  });
  return toText([
    `${volumeLabel(summary)}${vcp ? `, VCP ${vcp}` : ''}`,
    `Latitude ${site.latitude}, longitude ${site.longitude}, antenna ${site.antennaHeightM} m above sea level`,
    '',
    ...layOut([
      column('CUT', '', 'cut', 0),
      column('ELEV', 'deg', 'elevationDeg', 2),
      column('RADIALS', '', 'radials', 0),
      column('NYQUIST', 'm/s', 'nyquistMs', 2),
      column('FIRST GATE', 'm', 'firstGateM', 0),
      column('SPACING', 'm', 'gateSpacingM', 0),
      column('VALID GATES', '', 'validGates', 0),
      column('SUM', 'm/s', 'velocitySumMs', 1),
    ]),
  ]);
}
