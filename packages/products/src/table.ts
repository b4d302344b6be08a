import type { Level, Method, Profile, Result, VolumeSummary } from '@xvad/core';
import { groupBy, hasWind } from '@xvad/core/internal';
import { formatDirection, UNIT_SYSTEMS, type UnitSystem, type Units } from './units.js';
import { METHOD_WORDS, methodLabel, printable, REASON_WORDS, volumeLabel } from './words.js';

export interface UnitOptions {
  /** Default `kt`. */
  units?: Units;
}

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
  return value === undefined ? '' : (value / size).toFixed(digits);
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
  const why = column('WHY', '', (level) => (hasWind(level) ? '' : REASON_WORDS[level.reason].brief));
  return [
    column('DIR', 'deg', (level) => (hasWind(level) ? formatDirection(level.directionDeg) : level.status)),
    column('SPD', speed.label, (level) =>
      hasWind(level) ? fixed(level.speedMs, speed.size === 1 ? 1 : 0, speed.size) : '',
    ),
    column('RMS', speed.label, (level) => fixed(level.rmsMs, 1, speed.size)),
    ...(withRing ? ring : []),
    ...(method === 'xvad' ? polynomial : []),
    ...(why.cells.some(Boolean) ? [{ ...why, alignLeft: true }] : []),
  ];
}

/** One volume, with its methods side by side. */
function volumeTable(profiles: Profile[], system: UnitSystem): string[] {
  const heightsM = [...new Set(profiles.flatMap(({ levels }) => levels.map(({ heightM }) => heightM)))].sort(
    (a, b) => a - b,
  );
  const inKft =
    system.height.label === 'ft' && heightsM.every((heightM) => Math.round(heightM / system.height.size) % 1000 === 0);
  const unit = inKft ? system.tallHeight : system.height;
  const altitude: Column = {
    head: ['', 'ALT', unit.label],
    cells: heightsM.map((heightM) => fixed(heightM, 0, unit.size)),
  };
  const sharesRing = (method: Method): boolean =>
    method === 'vad' && profiles.some((profile) => profile.method === 'xvad');
  const columns = profiles.flatMap(({ method, levels }) => {
    const rows = heightsM.map((heightM) => levels.find((level) => level.heightM === heightM));
    return methodColumns(method, rows, system, !sharesRing(method));
  });
  return [
    volumeLabel(profiles[0]),
    ...profiles.map(({ method }) => methodLabel(method)),
    '',
    ...layOut([altitude, ...columns]),
  ];
}

function toText(lines: string[]): string {
  return `${lines.map(printable).join('\n')}\n`;
}

/** Plain text in the form of the paper's Table 1. */
export function toTable({ profiles }: Result, { units = 'kt' }: UnitOptions = {}): string {
  const volumes = [...groupBy(profiles, ({ site, time }) => `${site.id} ${time}`).values()];
  const tables = volumes.flatMap((group) => [...volumeTable(group, UNIT_SYSTEMS[units]), '']);
  return toText([...tables, 'Winds aloft, at heights above sea level. ND: no data. BD: bad data.']);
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
