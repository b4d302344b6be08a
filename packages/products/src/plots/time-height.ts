import type { Level, Profile, Result } from '@xvad/core';
import { clamp, groupBy, hasWind, placeId } from '@xvad/core/internal';
import { barbMarkup, barbOf, centeredBarbPath } from '../barb.js';
import { classesOf, contrastColor, RMS_COLORS, rmsColor, SPEED_COLORS, speedColor } from '../colors.js';
import { zoneName, zoneOffsetMillis } from '../local-time.js';
import { markOf } from '../marks.js';
import { type Content, element, tag } from '../markup.js';
import { levelLabel, strongestWind } from '../sentences.js';
import { formatDuration, formatIn, heightUnitFor, systemOf, type UnitSystem } from '../units.js';
import { methodLabel, REASON_WORDS, siteLabel, traceLabel } from '../words.js';
import { pickLevel, pickVolume } from './pick.js';
import { CHARACTER_PX, type Key, legend, type PlotOptions, paragraph, rule, sheet, text, widthOf } from './sheet.js';
import { markKeys } from './speed.js';
import { timeTicks, unbrokenRuns, usualStepMillis } from './time-axis.js';

/** The operational RMS colors were chosen for a black screen. */
const SCREEN = '#0d1117';
const MUTED = '#9aa4b0';
const AXIS_PX = 46;
const MIN_COLUMN_PX = 30;
/** A column this wide also has room for the speed in figures. */
const WIDE_COLUMN_PX = 96;
/** Narrower than this, methods go above each other and not side by side. */
const MIN_PANEL_PX = 240;
const [TOP_PX, FOOT_PX] = [22, 40];
const MIN_ROWS = 6;
const SCREEN_PX = 1800;

/** What all the panels share. */
interface Grid {
  heightsM: number[];
  /** Times here are those of the plot's zone, as if it were UTC. */
  fromMillis: number;
  toMillis: number;
  shiftMs: number;
  zone: string;
  widthPx: number;
  columnPx: number;
  rowPx: number;
  system: UnitSystem;
  bySpeed: boolean;
  selected?: { time: string; heightM?: number };
}

interface Scan {
  profile: Profile;
  timeMillis: number;
  x: number;
}

function cell(
  { profile, x }: Scan,
  level: Level,
  y: number,
  { columnPx, rowPx, system, selected, bySpeed }: Grid,
): Content {
  const chosen = selected?.time === profile.time && selected.heightM === level.heightM;
  const box = { x: x - columnPx / 2, y: y - rowPx / 2, width: columnPx, height: rowPx };
  const symbol = markOf(level)?.symbol ?? '';
  const wide = columnPx >= WIDE_COLUMN_PX;
  const drawing = (): Content => {
    if (!hasWind(level))
      return text(x, y, bySpeed ? '–' : level.status, { 'text-anchor': 'middle', fill: MUTED, 'font-size': 10 });
    const ink = bySpeed ? contrastColor(speedColor(level.speedMs)) : '#ffffff';
    const staffPx = bySpeed ? 1.1 * rowPx : Math.min(1.45 * rowPx, 28);
    const path = centeredBarbPath(barbOf(level, profile.site.latitude < 0), x - (wide ? 24 : 0), y, staffPx);
    return [
      bySpeed && element('rect', { ...box, fill: speedColor(level.speedMs) }),
      barbMarkup(path, bySpeed ? ink : rmsColor(level.rmsMs), bySpeed ? 0.9 : 1.2),
      wide && text(x, y, `${formatIn(level.speedMs, system.speed)}${symbol}`, { fill: ink }),
      !wide && symbol !== '' && text(x + 8, y, symbol, { fill: ink, 'font-size': 10 }),
    ];
  };
  return element(
    'g',
    { 'data-time': profile.time, 'data-height': String(level.heightM) },
    tag('title', `${levelLabel(level, system)}${hasWind(level) ? '' : ` (${REASON_WORDS[level.reason].brief})`}`),
    drawing(),
    selected &&
      element('rect', {
        ...box,
        fill: 'none',
        'pointer-events': 'all',
        stroke: chosen && '#ffffff',
        'stroke-width': 2,
      }),
  );
}

/** As many scans as fit: the chosen one, and then the strongest first, so that thinning never hides a peak. */
function thin(scans: Scan[], { columnPx, selected }: Grid): Scan[] {
  const rank = ({ profile }: Scan): number =>
    profile.time === selected?.time ? 1e3 : (strongestWind(profile)?.speedMs ?? -1);
  const kept: Scan[] = [];
  for (const [, scan] of scans.map((each) => [rank(each), each] as const).sort(([a], [b]) => b - a))
    if (kept.every(({ x }) => Math.abs(x - scan.x) >= 0.9 * columnPx)) kept.push(scan);
  return kept.sort((a, b) => a.x - b.x);
}

function gapMarks(scans: Scan[], height: number, { columnPx }: Grid): Content {
  const runs = unbrokenRuns(scans, usualStepMillis(scans.map(({ timeMillis }) => timeMillis)));
  return runs.slice(1).map(([after], i) => {
    const before = runs[i][runs[i].length - 1];
    const inset = Math.min(columnPx / 2, (after.x - before.x) / 3);
    const [x, width] = [before.x + inset, after.x - before.x - 2 * inset];
    const words = `no scans for ${formatDuration(after.timeMillis - before.timeMillis)}`;
    const turn = width > words.length * CHARACTER_PX ? 0 : -90;
    return element(
      'g',
      { class: 'gap' },
      tag('title', words),
      element('rect', { x, y: TOP_PX, width, height, fill: '#3b434d' }),
      width > 16 &&
        element(
          'g',
          { transform: `translate(${Math.round(x + width / 2)} ${TOP_PX + height / 2}) rotate(${turn})` },
          text(0, 0, words, { 'text-anchor': 'middle', fill: '#ffffff' }),
        ),
    );
  });
}

function panel(profiles: Profile[], title: string, grid: Grid): { content: Content; drawn: number } {
  const { heightsM, fromMillis, toMillis, shiftMs, widthPx, columnPx, rowPx, system, selected } = grid;
  const unit = heightUnitFor(heightsM, system);
  const height = (heightsM.length + 1) * rowPx;
  // A barb's feathers reach a little past a narrow column.
  const endsPx = Math.max(columnPx, 2 * rowPx);
  const innerPx = widthPx - endsPx;
  const x = (timeMillis: number): number =>
    AXIS_PX +
    endsPx / 2 +
    innerPx * (toMillis > fromMillis ? (timeMillis - fromMillis) / (toMillis - fromMillis) : 0.5);
  const y = (heightM: number): number => TOP_PX + (heightsM.length - heightsM.indexOf(heightM)) * rowPx;
  const scans = profiles.map((profile) => {
    const timeMillis = Date.parse(profile.time) + shiftMs;
    return { profile, timeMillis, x: x(timeMillis) };
  });
  const drawn = thin(scans, grid);
  const first = new Date(fromMillis).toISOString();
  const ticks = toMillis - fromMillis >= 120_000 ? timeTicks(fromMillis, toMillis, innerPx) : [];
  const bottom = TOP_PX + height;
  const small = { 'text-anchor': 'middle', 'font-size': 11 };
  const content = [
    text(AXIS_PX - 6, 10, unit.label, { 'text-anchor': 'end' }),
    text(AXIS_PX + widthPx / 2, 10, title, { 'text-anchor': 'middle', 'font-weight': 'bold' }),
    element('rect', { x: AXIS_PX, y: TOP_PX, width: widthPx, height, fill: SCREEN, rx: 4 }),
    gapMarks(scans, height, grid),
    heightsM.map((heightM) => [
      rule(AXIS_PX, y(heightM), AXIS_PX + widthPx, y(heightM), { stroke: '#ffffff', opacity: 0.08 }),
      text(AXIS_PX - 6, y(heightM), String(Math.round(heightM / unit.size)), { 'text-anchor': 'end', 'font-size': 11 }),
    ]),
    element('path', {
      d: [...new Set(scans.map((scan) => `M${Math.round(scan.x)} ${bottom}v-4`))].join(''),
      stroke: MUTED,
    }),
    (ticks.length > 0 ? ticks : [{ timeMillis: fromMillis, clock: first.slice(11, 16), day: first.slice(5, 10) }]).map(
      ({ timeMillis, clock, day }) => [
        rule(x(timeMillis), bottom, x(timeMillis), bottom + 4),
        text(x(timeMillis), bottom + 12, clock, small),
        day && text(x(timeMillis), bottom + 26, day, small),
      ],
    ),
    text(AXIS_PX - 6, bottom + 12, grid.zone.length > 5 ? 'local' : grid.zone, {
      'text-anchor': 'end',
      'font-size': 11,
    }),
    drawn.map((scan) =>
      scan.profile.levels
        // The radar's own profile can have two winds at one height.
        .filter(({ heightM }, i, levels) => heightsM.includes(heightM) && heightM !== levels[i - 1]?.heightM)
        .map((level) => cell(scan, level, y(level.heightM), grid)),
    ),
    scans.length > 1 &&
      scans.map(
        (scan) =>
          scan.profile.time === selected?.time &&
          element('path', { d: `M${Math.round(scan.x)} ${TOP_PX + 7}l-5 -7h10z`, fill: '#ffffff' }),
      ),
  ];
  return { content, drawn: drawn.length };
}

function daySpan(profiles: Profile[]): string {
  return [...new Set([profiles[0], profiles[profiles.length - 1]].map(({ time }) => time.slice(0, 10)))].join(' to ');
}

/** In a page there is no room for rows above every wind. */
function rowsOf(profiles: Profile[], isEmbedded?: boolean): number[] {
  const [all, windy] = [new Set<number>(), new Set<number>()];
  for (const { levels } of profiles)
    for (const level of levels) all.add(level.heightM) && hasWind(level) && windy.add(level.heightM);
  const heightsM = [...all].sort((a, b) => a - b);
  return isEmbedded ? heightsM.slice(0, Math.max(heightsM.findLastIndex((m) => windy.has(m)) + 2, MIN_ROWS)) : heightsM;
}

/** Wide enough for every scan at its own time, as far as a screen allows. */
function roomFor(columnCount: number, methodCount: number): number {
  const panelPx = (columnCount + 1) * (MIN_COLUMN_PX + 2) + AXIS_PX;
  return clamp(Math.max(methodCount, 1) * panelPx, widthOf({}), SCREEN_PX);
}

/**
 * Barbs against time and height (the paper's Figs. 1 and 6), on one true time axis. Methods stand side by side, and
 * radars and places above each other.
 */
export function plotVwp(result: Result, options: PlotOptions = {}): string {
  const system = systemOf(options);
  const [current] = pickVolume(result, options.time);
  const { profiles } = result;
  const sites = new Set(profiles.map(({ site }) => site.id));
  const stands = [...groupBy(profiles, ({ site, place }) => `${site.id} ${placeId(place)}`).values()];
  const methods = [...new Set(profiles.filter(({ place }) => !place).map(({ method }) => method))];
  const panelsOf = (stand: Profile[]): Profile[][] => [...groupBy(stand, ({ method }) => method).values()];
  const timesMillis = (group: Profile[]): number[] => group.map(({ time }) => Date.parse(time));
  const [firstMillis, lastMillis] = timesMillis([profiles[0], profiles[profiles.length - 1]]);
  const stepMillis = Math.min(...stands.flatMap(panelsOf).map((group) => usualStepMillis(timesMillis(group))));
  const columnCount = (lastMillis - firstMillis) / stepMillis + 1;
  const scanCount = new Set(profiles.map(({ time }) => time)).size;
  // Where the time is mostly gaps, more width would be only more gap.
  const wanted = columnCount <= 4 * scanCount ? columnCount : scanCount;
  const width = widthOf({ width: options.width ?? roomFor(wanted, methods.length) });
  const across = methods.length * MIN_PANEL_PX <= width ? Math.max(methods.length, 1) : 1;
  const rows = stands.map(panelsOf).flatMap((panels) => (across > 1 ? [panels] : panels.map((group) => [group])));

  const shiftMs = options.timeZone ? zoneOffsetMillis(lastMillis, options.timeZone) : 0;
  const widthPx = width / across - AXIS_PX - 8;
  const heightsM = rowsOf(profiles, options.embedded);
  const grid: Grid = {
    heightsM,
    fromMillis: firstMillis + shiftMs,
    toMillis: lastMillis + shiftMs,
    shiftMs,
    zone: options.timeZone ? zoneName(lastMillis, options.timeZone) : 'UTC',
    widthPx,
    columnPx: clamp(widthPx / columnCount, options.embedded ? 0.7 * MIN_COLUMN_PX : MIN_COLUMN_PX, widthPx),
    rowPx: heightsM.length > 15 ? (options.embedded ? 14 : 20) : 26,
    system,
    bySpeed: options.colorBy === 'speed',
    selected: options.embedded
      ? { time: current.time, heightM: pickLevel(current, options.heightM)?.heightM }
      : undefined,
  };
  let drawn = 0;
  const blocks = rows.map((panels) => ({
    height: TOP_PX + (heightsM.length + 1) * grid.rowPx + FOOT_PX,
    content: panels.map((group) => {
      const made = panel(group, `${sites.size > 1 ? `${group[0].site.id} ` : ''}${traceLabel(group[0])}`, grid);
      drawn += made.drawn;
      const column = across > 1 && !group[0].place ? methods.indexOf(group[0].method) : 0;
      return element('g', { transform: `translate(${Math.round((column * width) / across)} 0)` }, made.content);
    }),
  }));

  const swatches = classesOf(grid.bySpeed ? SPEED_COLORS : RMS_COLORS, system.speed).map(
    ({ label, color }): Key => ({
      label,
      mark: element('rect', { x: -7, y: -5, width: 14, height: 10, fill: color, stroke: SCREEN }),
    }),
  );
  const notes = [
    'A barb points into the wind: pennant 50 kt, feather 10 kt, half feather 5 kt.',
    grid.bySpeed ? 'A dash is no reading.' : 'ND: no data. BD: bad data.',
    drawn < profiles.length &&
      'Not every scan fits, so of those close together the strongest is drawn. Ticks mark them all.',
  ];
  const foot = [
    legend(
      [{ label: `${grid.bySpeed ? 'Speed' : 'RMS'} (${system.speed.label}):` }, ...swatches, ...markKeys(profiles)],
      width,
    ),
    paragraph(notes.filter(Boolean).join(' '), width),
  ];
  const heading = {
    title: 'Winds aloft by time and height',
    notes: [
      ...[...groupBy(profiles, siteLabel)].map(([site, group]) => `${site}, ${daySpan(group)}`),
      ...new Set(profiles.map(({ method, place }) => methodLabel(method, place))),
    ],
  };
  return sheet(heading, [...blocks, ...foot], width, options);
}
