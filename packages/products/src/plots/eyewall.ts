import { type Eyewall, type Profile, type Result, XvadError } from '@xvad/core';
import { groupBy, offsetOf } from '@xvad/core/internal';
import { type EyewallFix, eyewallSeries } from '../eyewall-series.js';
import { element } from '../markup.js';
import { formatIn, systemOf, type Unit } from '../units.js';
import { ESTIMATE, siteLabel } from '../words.js';
import { type Axis, chart, greatest, niceAxis, niceStep } from './axes.js';
import { bandedLine, bandSwatch } from './band.js';
import {
  BLUE,
  type Block,
  GREEN,
  legend,
  lineKey,
  ORANGE,
  type PlotOptions,
  PURPLE,
  polyline,
  sheet,
  text,
  widthOf,
} from './sheet.js';
import { timeTicks, unbrokenRuns, usualStepMillis } from './time-axis.js';

const COLORS = [PURPLE, BLUE, ORANGE, GREEN];
const CHART_PX = 200;

interface Series {
  color: string;
  site: Profile['site'];
  runs: EyewallFix[][];
}

function dot([cx, cy]: [number, number], fill: string): ReturnType<typeof element> {
  return element('circle', { cx, cy, r: 2.5, fill });
}

function against(
  time: Axis,
  label: string,
  unit: Unit,
  all: Series[],
  width: number,
  read: (wall: Eyewall) => [number, number],
): Block {
  const values = all.flatMap(({ runs }) => runs.flat().map(read));
  const most = greatest(
    values.map(([value, doubt]) => value + doubt),
    1,
  );
  const { x, y, frame } = chart(
    time,
    niceAxis(`${label} (${unit.label})`, 0, (1.05 * most) / unit.size, 5),
    width,
    CHART_PX,
  );
  const at = (fix: EyewallFix, side = 0): [number, number] => [
    x(fix.timeMillis),
    y((read(fix)[0] + side * read(fix)[1]) / unit.size),
  ];
  const traces = all.map(({ color, runs }) =>
    runs.map((run) => [bandedLine(run, at, color), run.map((fix) => dot(at(fix), color))]),
  );
  return { height: CHART_PX, content: [frame, traces] };
}

/** The centers and the radars to one scale, with the last eyewall's circle. */
function centerPath(all: Series[], { label, size }: Unit, width: number): Block {
  const [{ site }] = all;
  const offset = (place: { latitude: number; longitude: number }): number[] => {
    const { x, y } = offsetOf(site, place);
    return [(1000 * x) / size, (1000 * y) / size];
  };
  const fixes = all.flatMap(({ runs }) => runs.flat()).sort((a, b) => a.timeMillis - b.timeMillis);
  const last = fixes[fixes.length - 1];
  const points = [...fixes, ...all.map((each) => each.site)].map(offset);
  const spans = [0, 1].map((axis) => [
    -greatest(
      points.map((point) => -point[axis]),
      0,
    ),
    greatest(
      points.map((point) => point[axis]),
      0,
    ),
  ]);
  const [across, up] = [width - 66, 300];
  const margin = (1.3 * last.radiusM) / size;
  const perPx = Math.max(...[across, up].map((px, axis) => (spans[axis][1] - spans[axis][0] + 2 * margin) / px));
  const step = niceStep(60 * perPx, 1);
  const [east, north] = ['East', 'North'].map((side, axis): Axis => {
    const [middle, half] = [(spans[axis][0] + spans[axis][1]) / 2, (perPx * (axis ? up : across)) / 2];
    return { label: `${side} of ${site.id} (${label})`, min: middle - half, max: middle + half, step };
  });
  const { x, y, frame } = chart(east, north, width, up + 58);
  const at = (place: { latitude: number; longitude: number }): [number, number] => [
    x(offset(place)[0]),
    y(offset(place)[1]),
  ];
  const stamp = (fix: EyewallFix, side: number): ReturnType<typeof text> =>
    text(at(fix)[0] + 8 * side, at(fix)[1], new Date(fix.timeMillis).toISOString().slice(11, 16), {
      'text-anchor': side < 0 ? 'end' : 'start',
    });
  const [cx, cy] = at(last);
  const eastward = cx >= at(fixes[0])[0] ? 1 : -1;
  const content = [
    frame,
    element('circle', {
      cx,
      cy,
      r: last.radiusM / size / perPx,
      fill: 'none',
      stroke: 'currentColor',
      'stroke-dasharray': '4 3',
    }),
    all.map(({ color, runs, site: radar }) => [
      runs.map((run) => [
        polyline(run.map(at), { stroke: color, 'stroke-width': 2 }),
        run.map((fix) => dot(at(fix), color)),
      ]),
      element('path', { d: `M${at(radar).map(Math.round).join(' ')}m0 -6l6 10h-12z` }),
      text(at(radar)[0] + 9, at(radar)[1], radar.id),
    ]),
    stamp(last, eastward),
    fixes.length > 1 && stamp(fixes[0], -eastward),
  ];
  return { height: up + 58, content };
}

/** The eyewall's speed and radius at one height over every scan, and the center's path by the radar alone. */
export function plotEyewall(result: Result, options: PlotOptions = {}): string {
  const { speed, distance, height } = systemOf(options);
  const fixes = eyewallSeries(result.profiles, options.heightM);
  if (fixes.length === 0)
    throw new XvadError(
      'empty-input',
      'no scan has an eyewall; it needs the vortex method, and a storm whose core the radar sees from outside',
    );
  const all = [...groupBy(fixes, ({ profile }) => profile.site.id).values()].map((group, i): Series => {
    const stepMillis = usualStepMillis(group.map(({ timeMillis }) => timeMillis));
    return { color: COLORS[i % COLORS.length], site: group[0].profile.site, runs: unbrokenRuns(group, stepMillis) };
  });
  const width = widthOf(options);
  const [firstMillis, lastMillis] = [result.profiles[0], result.profiles[result.profiles.length - 1]].map(({ time }) =>
    Date.parse(time),
  );
  const padMillis = Math.max((lastMillis - firstMillis) / 40, 150_000);
  const ticks = timeTicks(firstMillis - padMillis, lastMillis + padMillis, 0.7 * width);
  const time: Axis = {
    label: `Time (UTC), from ${result.profiles[0].time.slice(0, 10)}`,
    min: firstMillis - padMillis,
    max: lastMillis + padMillis,
    step: Infinity,
    marks: ticks.map(({ timeMillis, clock, day }) => ({
      value: timeMillis,
      words: (clock === '00:00' && day) || clock,
    })),
  };
  const keys = [
    ...all.map(({ site, color }) => lineKey(`from ${site.id}`, { stroke: color, 'stroke-width': 2 })),
    bandSwatch('true speed 9 times in 10', PURPLE),
    lineKey('last eyewall', { 'stroke-dasharray': '4 3' }),
  ];
  const blocks = [
    against(time, 'Speed', speed, all, width, ({ speedMs, uncertaintyMs }) => [speedMs, uncertaintyMs]),
    against(time, 'Radius', distance, all, width, ({ radiusM }) => [radiusM, 0]),
    centerPath(all, distance, width),
    legend(keys, width),
  ];
  const notes = [
    [...new Set(fixes.map(({ profile }) => siteLabel(profile)))].join(', '),
    `The peak of the rotation averaged round the center, ${ESTIMATE}.`,
  ];
  return sheet({ title: `The eyewall, ${formatIn(fixes[0].heightM, height)} aloft`, notes }, blocks, width, options);
}
