import type { Result, WindLevel } from '@xvad/core';
import { hasWind, toVector, type Wind } from '@xvad/core/internal';
import { element } from '../markup.js';
import { formatIn, systemOf } from '../units.js';
import { greatest, niceAxis, ticks } from './axes.js';
import { BAND_OPACITY } from './band.js';
import { pickLevel, pickVolume, traceColor, volumeHeading, windRuns } from './pick.js';
import {
  CHARACTER_PX,
  type Key,
  LINE_PX,
  legend,
  type PlotOptions,
  paragraph,
  polyline,
  rule,
  sheet,
  text,
  widthOf,
} from './sheet.js';
import { bandKey, markKeys, methodKeys, windDot } from './speed.js';

const MARGIN = 22;
const CROSS = 'M-4 -4L4 4M-4 4L4 -4';

/** The tips of the wind vectors, joined from the lowest up. */
export function plotHodograph(result: Result, options: PlotOptions = {}): string {
  const system = systemOf(options);
  const profiles = pickVolume(result, options.time);
  const winds = profiles.flatMap(({ levels }) => levels.filter(hasWind));
  const width = widthOf(options);
  const height = Math.min(width - 20, 520);
  const [cx, cy, radius] = [width / 2, height / 2, height / 2 - MARGIN];
  const axis = niceAxis(
    '',
    0,
    greatest(
      winds.map(({ speedMs }) => speedMs),
      5,
    ) / system.speed.size,
    radius / 32,
  );
  const pixelsPerMillis = radius / axis.max / system.speed.size;
  const at = (wind: Wind): [number, number] => {
    const { eastMs, northMs } = toVector(wind);
    return [cx + eastMs * pixelsPerMillis, cy - northMs * pixelsPerMillis];
  };

  // The scale is written on the side that the winds leave free.
  const scaleSide = winds.length > 0 && toVector(winds[0]).northMs > 0 ? 1 : -1;
  const grid = [
    ticks(axis)
      .slice(1)
      .map((value) => {
        const r = (radius * value) / axis.max;
        const label = value === axis.max ? `${value} ${system.speed.label}` : String(value);
        return [
          element('circle', { cx, cy, r, fill: 'none', stroke: 'currentColor', opacity: 0.18 }),
          text(cx + 4, cy + scaleSide * (r - 9), label, { opacity: 0.8 }),
        ];
      }),
    rule(cx - radius, cy, cx + radius, cy, { opacity: 0.3 }),
    rule(cx, cy - radius, cx, cy + radius, { opacity: 0.3 }),
    Object.entries({ N: [0, -1], E: [1, 0], S: [0, 1], W: [-1, 0] }).map(([name, [dx, dy]]) =>
      text(cx + dx * (radius + 11), cy + dy * (radius + 11), name, { 'text-anchor': 'middle', 'font-weight': 'bold' }),
    ),
  ];
  const traces = profiles.map((profile) => {
    const color = traceColor(profile, profiles);
    const selected = pickLevel(profile, options.heightM);
    const disc = (level: WindLevel): ReturnType<typeof element> =>
      element('circle', { cx: at(level)[0], cy: at(level)[1], r: (level.uncertaintyMs ?? 0) * pixelsPerMillis });
    return windRuns(profile).map((run) => [
      run.some((level) => level.uncertaintyMs !== undefined) &&
        element('g', { fill: color, opacity: BAND_OPACITY }, run.map(disc)),
      polyline(run.map(at), { stroke: color, 'stroke-width': 2, 'stroke-linejoin': 'round' }),
      run.map((level) =>
        windDot(at(level), level, system, level === selected, profiles.length > 1 ? color : undefined),
      ),
    ]);
  });

  // Heights are written, the ends first, wherever they cover no dot and no other label.
  const taken = winds.map((level) => ({ x: at(level)[0], y: at(level)[1], halfWidth: 3, halfHeight: 3 }));
  const main = profiles.at(-1)?.levels.filter(hasWind) ?? [];
  const labels = [...new Set([...main.slice(0, 1), ...main.slice(-1), ...main.filter((_, i) => i % 5 === 4)])].map(
    (level) => {
      const label = formatIn(level.heightM, system.height);
      const [halfWidth, halfHeight] = [(label.length * CHARACTER_PX) / 2, LINE_PX / 2 - 1];
      const [x, y] = at(level);
      const box = [
        [0, 17],
        [0, -17],
        [halfWidth + 9, 0],
        [-halfWidth - 9, 0],
      ]
        .map(([dx, dy]) => ({ x: x + dx, y: y + dy, halfWidth, halfHeight }))
        .filter((next) => next.x > halfWidth && next.x < width - halfWidth)
        .find((next) =>
          taken.every(
            (other) =>
              Math.abs(other.x - next.x) > other.halfWidth + halfWidth ||
              Math.abs(other.y - next.y) > other.halfHeight + halfHeight,
          ),
        );
      return box && taken.push(box) > 0 && text(box.x, box.y, label, { 'text-anchor': 'middle' });
    },
  );

  const { motionSpeedMs, motionHeadingDeg = 0 } = profiles[0].storm ?? {};
  const cross = { d: CROSS, stroke: 'currentColor', 'stroke-width': 2 };
  const moving = motionSpeedMs !== undefined && motionSpeedMs * pixelsPerMillis <= radius;
  const motion =
    moving &&
    element('path', {
      ...cross,
      transform: `translate(${at({ speedMs: motionSpeedMs, directionDeg: motionHeadingDeg + 180 }).map(Math.round)})`,
    });
  const keys: Key[] = [
    ...methodKeys(profiles),
    ...bandKey(profiles),
    ...markKeys(profiles),
    ...(moving ? [{ label: 'storm’s motion', mark: element('path', cross) }] : []),
  ];
  const caption =
    winds.length > 0
      ? 'From the middle to each dot: where the wind at one height blows to, and how fast.'
      : 'No wind could be measured.';
  const blocks = [
    { height, content: [grid, motion, traces, labels] },
    paragraph(caption, width),
    ...(keys.length > 0 ? [legend(keys, width)] : []),
  ];
  return sheet(volumeHeading('Hodograph', profiles, options), blocks, width, options);
}
