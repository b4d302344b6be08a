import type { Level, Profile, Result } from '@xvad/core';
import { clamp, groupBy, hasWind, placeKey } from '@xvad/core/internal';
import { barbMarkup, barbOf, centeredBarbPath } from '../barb.js';
import { legendOf, RMS_COLORS, rmsColor } from '../colors.js';
import { markOf } from '../marks.js';
import { type Content, element, tag } from '../markup.js';
import { levelLabel } from '../sentences.js';
import { formatIn, heightUnitFor, systemOf, type UnitSystem } from '../units.js';
import { methodLabel, REASON_WORDS, siteLabel, traceLabel } from '../words.js';
import { pickLevel, pickVolume } from './pick.js';
import { type Key, legend, type PlotOptions, paragraph, rule, sheet, text, widthOf } from './sheet.js';
import { markKeys } from './speed.js';

/** The operational RMS colors were chosen for a black screen. */
const SCREEN = '#0d1117';
const MUTED = '#9aa4b0';
const AXIS_PX = 46;
const MIN_COLUMN_PX = 40;
/** A column this wide also has room for the speed in figures. */
const WIDE_COLUMN_PX = 96;
const TOP_PX = 22;
const MIN_ROWS = 6;

interface Grid {
  heightsM: number[];
  times: string[];
  columnPx: number;
  rowPx: number;
  system: UnitSystem;
  selected?: { time: string; heightM?: number };
}

function cell(
  profile: Profile,
  level: Level,
  x: number,
  y: number,
  { columnPx, rowPx, system, selected }: Grid,
): Content {
  const chosen = selected?.time === profile.time && selected.heightM === level.heightM;
  const box = { x: x - columnPx / 2, y: y - rowPx / 2, width: columnPx, height: rowPx, rx: 3 };
  const symbol = markOf(level)?.symbol ?? '';
  const wide = columnPx >= WIDE_COLUMN_PX;
  const drawing = (): Content => {
    if (!hasWind(level)) return text(x, y, level.status, { 'text-anchor': 'middle', fill: MUTED, 'font-size': 10 });
    const path = centeredBarbPath(
      barbOf(level, profile.site.latitude < 0),
      x - (wide ? 24 : 0),
      y,
      Math.min(1.45 * rowPx, 28),
    );
    return [
      barbMarkup(path, rmsColor(level.rmsMs), 1.2),
      wide && text(x, y, `${formatIn(level.speedMs, system.speed)}${symbol}`, { fill: '#ffffff' }),
      !wide && symbol !== '' && text(x + 13, y, symbol, { fill: '#ffffff' }),
    ];
  };
  return element(
    'g',
    { 'data-time': profile.time, 'data-height': String(level.heightM) },
    tag('title', `${levelLabel(level, system)}${hasWind(level) ? '' : ` (${REASON_WORDS[level.reason].brief})`}`),
    selected && element('rect', { ...box, fill: 'none', 'pointer-events': 'all', stroke: chosen && '#ffffff' }),
    drawing(),
  );
}

function panel(profiles: Profile[], left: number, title: string, grid: Grid): Content {
  const { heightsM, times, columnPx, rowPx, system, selected } = grid;
  const unit = heightUnitFor(heightsM, system);
  const [start, width, height] = [left + AXIS_PX, times.length * columnPx, (heightsM.length + 1) * rowPx];
  const x = (time: string): number => start + (times.indexOf(time) + 0.5) * columnPx;
  const y = (heightM: number): number => TOP_PX + (heightsM.length - heightsM.indexOf(heightM)) * rowPx;
  return [
    text(start - 6, 10, unit.label, { 'text-anchor': 'end' }),
    text(start + width / 2, 10, title, { 'text-anchor': 'middle', 'font-weight': 'bold' }),
    element('rect', { x: start, y: TOP_PX, width, height, fill: SCREEN, rx: 4 }),
    selected &&
      times.length > 1 &&
      element('rect', {
        x: x(selected.time) - columnPx / 2,
        y: TOP_PX,
        width: columnPx,
        height,
        fill: '#ffffff',
        opacity: 0.12,
      }),
    heightsM.map((heightM) => [
      rule(start, y(heightM), start + width, y(heightM), { stroke: '#ffffff', opacity: 0.08 }),
      text(start - 6, y(heightM), String(Math.round(heightM / unit.size)), { 'text-anchor': 'end', 'font-size': 11 }),
    ]),
    times.map((time, i) => [
      text(x(time), TOP_PX + height + 11, time.slice(11, 16), { 'text-anchor': 'middle', 'font-size': 11 }),
      time.slice(0, 10) !== times[i - 1]?.slice(0, 10) &&
        text(x(time), TOP_PX + height + 25, time.slice(5, 10), { 'text-anchor': 'middle', 'font-size': 11 }),
    ]),
    text(start - 6, TOP_PX + height + 11, 'UTC', { 'text-anchor': 'end', 'font-size': 11 }),
    profiles
      .filter(({ time }) => times.includes(time))
      .map((profile) =>
        profile.levels
          // The radar's own profile can have two winds at one height.
          .filter(({ heightM }, i, levels) => heightsM.includes(heightM) && heightM !== levels[i - 1]?.heightM)
          .map((level) => cell(profile, level, x(profile.time), y(level.heightM), grid)),
      ),
  ];
}

/** In a page there is no room for rows above every wind, or for every time: keep those round the chosen one. */
function fitToPage(
  profiles: Profile[],
  heightsM: number[],
  times: string[],
  time: string,
  width: number,
): [number[], string[]] {
  const windy = new Set(profiles.flatMap(({ levels }) => levels.filter(hasWind).map(({ heightM }) => heightM)));
  const rows = Math.max(heightsM.findLastIndex((heightM) => windy.has(heightM)) + 2, MIN_ROWS);
  const columns = Math.max(Math.floor((width - AXIS_PX - 8) / MIN_COLUMN_PX), 1);
  const first = clamp(times.indexOf(time) - (columns >> 1), 0, Math.max(times.length - columns, 0));
  return [heightsM.slice(0, rows), times.slice(first, first + columns)];
}

function daySpan(profiles: Profile[]): string {
  return [...new Set([profiles[0], profiles[profiles.length - 1]].map(({ time }) => time.slice(0, 10)))].join(' to ');
}

/** Barbs against time and height, colored by RMS (the paper's Figs. 1 and 6). Methods and sites stand side by side. */
export function plotVwp(result: Result, options: PlotOptions = {}): string {
  const system = systemOf(options);
  const [current] = pickVolume(result, options.time);
  const { profiles } = result;
  const panels = [
    ...groupBy(profiles, ({ site, method, place }) => `${site.id} ${method} ${placeKey(place)}`).values(),
  ];
  const allHeightsM = [...new Set(profiles.flatMap(({ levels }) => levels.map(({ heightM }) => heightM)))].sort(
    (a, b) => a - b,
  );
  const sites = [...new Set(profiles.map(siteLabel))];
  const room = widthOf(options) / panels.length;
  let left = 0;
  let height = 0;
  const drawings = panels.map((group) => {
    const allTimes = group.map(({ time }) => time);
    const [heightsM, times] = options.embedded
      ? fitToPage(profiles, allHeightsM, allTimes, current.time, room)
      : [allHeightsM, allTimes];
    const columnPx = Math.max((room - AXIS_PX - 8) / times.length, MIN_COLUMN_PX);
    const rowPx = heightsM.length > 15 ? (options.embedded ? 14 : 20) : 26;
    const selected = options.embedded
      ? { time: current.time, heightM: pickLevel(current, options.heightM)?.heightM }
      : undefined;
    const title = `${sites.length > 1 ? `${group[0].site.id} ` : ''}${traceLabel(group[0])}`;
    const drawing = panel(group, left, title, { heightsM, times, columnPx, rowPx, system, selected });
    left += AXIS_PX + times.length * columnPx + 8;
    height = Math.max(height, TOP_PX + (heightsM.length + 1) * rowPx + 34);
    return drawing;
  });

  const width = Math.round(left);
  const swatches = legendOf(RMS_COLORS, system.speed).map(
    ({ label, color }): Key => ({
      label,
      mark: element('rect', { x: -7, y: -5, width: 14, height: 10, fill: color, stroke: SCREEN }),
    }),
  );
  const blocks = [
    { height, content: drawings },
    legend([{ label: `RMS (${system.speed.label}):` }, ...swatches, ...markKeys(profiles)], width),
    paragraph(
      'A barb points into the wind: pennant 50 kt, feather 10 kt, half feather 5 kt. ND: no data. BD: bad data.',
      width,
    ),
  ];
  const heading = {
    title: 'Winds aloft by time and height',
    notes: [
      ...[...groupBy(profiles, siteLabel)].map(([site, group]) => `${site}, ${daySpan(group)}`),
      ...new Set(profiles.map(({ method, place }) => methodLabel(method, place))),
    ],
  };
  return sheet(heading, blocks, width, options);
}
