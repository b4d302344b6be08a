import { type Level, type Result, type RingPoints, XvadError } from '@xvad/core';
import { fitSine, harmonicCurve, hasWind } from '@xvad/core/internal';
import { markOf } from '../marks.js';
import { element, type Markup } from '../markup.js';
import { fitFigures } from '../sentences.js';
import { formatDirection, formatIn, systemOf, type UnitSystem } from '../units.js';
import { REASON_WORDS } from '../words.js';
import { chart, greatest, niceAxis } from './axes.js';
import { pickLevel, pickVolume, volumeHeading } from './pick.js';
import {
  BLUE,
  GREEN,
  type Key,
  legend,
  lineKey,
  ORANGE,
  type PlotOptions,
  paragraph,
  polyline,
  sheet,
  text,
  widthOf,
} from './sheet.js';

const CURVE = { stroke: ORANGE, 'stroke-width': 2.5, 'stroke-linejoin': 'round' };
const SINE = { stroke: 'currentColor', 'stroke-width': 1.3, 'stroke-dasharray': '5 4' };
const OFFSET = { stroke: GREEN, 'stroke-width': 1.5 };
const KEPT = { stroke: BLUE };
const SET_ASIDE = { stroke: '#8b949e' };
const PEAK = { r: 5.5, fill: GREEN, stroke: 'currentColor' };
const CURVE_NAMES: Record<string, string> = { xvad: 'polynomial', vad: 'sine', harmonic: 'harmonics' };
/** Samples of a curve further apart than this have a gap between them. */
const CURVE_GAP_DEG = 3;

function dots(points: [number, number][], look: { stroke: string }, size: number): Markup {
  const d = points.map(([x, y]) => `M${x.toFixed(1)} ${y.toFixed(1)}h.01`).join('');
  return element('path', { d, ...look, 'stroke-width': size, 'stroke-linecap': 'round' });
}

function stretches(curve: RingPoints['curve'] = []): [number, number][][] {
  const starts = curve.flatMap(([azimuthDeg], i) =>
    i === 0 || azimuthDeg - curve[i - 1][0] > CURVE_GAP_DEG ? [i] : [],
  );
  return starts.map((start, i) => curve.slice(start, starts[i + 1]));
}

function summary(level: Level, system: UnitSystem, isPlain?: boolean): string {
  const { speed, height } = system;
  const wind = hasWind(level)
    ? `${formatDirection(level.directionDeg)}° at ${formatIn(level.speedMs, speed)}`
    : `${level.status} (${REASON_WORDS[level.reason].brief})`;
  const figures = [markOf(level)?.brief, ...(isPlain ? [] : fitFigures(level, system))];
  return [`${formatIn(level.heightM, height)}: ${wind}`, ...figures.filter(Boolean)].join('; ');
}

/** One ring's velocities against azimuth, with its fit (the paper's Figs. 3 and 5). Needs the `points` option. */
export function plotRing(result: Result, options: PlotOptions = {}): string {
  const system = systemOf(options);
  const profiles = pickVolume(result, options.time);
  const profile = profiles.find(({ method }) => method === 'xvad') ?? profiles[0];
  const level =
    pickLevel(profile, options.heightM) ??
    profile.levels.find(hasWind) ??
    profile.levels.find(({ points }) => points) ??
    profile.levels[0];
  if (profile.method === 'operational')
    throw new XvadError(
      'wrong-format',
      'the radar’s own profile holds no ring points; give the velocity files of its scan',
    );
  if (profile.method === 'vortex')
    throw new XvadError('wrong-format', 'vortex fits the whole storm, not one ring; choose another method');
  if (!level || (level.pointCount && !level.points)) {
    throw new XvadError('wrong-format', 'the result was saved without its ring points; make it again with --points');
  }
  const { azimuthsDeg, velocitiesMs, kept, curve } = level.points ?? { azimuthsDeg: [], velocitiesMs: [], kept: [] };
  const { size, label } = system.speed;
  const width = widthOf(options);
  const height = Math.round(Math.min(0.66 * width, 400));
  const reach = (1.05 * greatest(velocitiesMs.map(Math.abs), 5)) / size;
  const up = niceAxis(`Doppler velocity (${label})`, -reach, reach, height / 36);
  const across = { label: 'Azimuth from the radar (°)', min: 0, max: 360, step: width < 480 ? 90 : 45 };
  const { x, y, left, right, top, frame } = chart(across, up, width, height);
  const at = ([azimuthDeg, velocityMs]: [number, number]): [number, number] => [
    x(azimuthDeg),
    y(Math.max(up.min, Math.min(velocityMs / size, up.max))),
  ];
  const where = (wanted: boolean): [number, number][] =>
    azimuthsDeg.flatMap((deg, i) => (kept[i] === wanted ? [at([deg, velocitiesMs[i]])] : []));

  const sine =
    curve && profile.method !== 'vad' ? harmonicCurve(fitSine({ azimuthsDeg, velocitiesMs }, kept)) : undefined;
  const peaks = [level.inboundPeak, level.outboundPeak].filter((peak) => peak !== undefined);
  const dotSize = width < 480 ? 2.4 : 3.2;
  const drawing = [
    frame,
    dots(where(false), SET_ASIDE, dotSize),
    dots(where(true), KEPT, dotSize),
    sine &&
      polyline(
        Array.from({ length: 91 }, (_, i) => at([4 * i, sine(4 * i)])),
        SINE,
      ),
    stretches(curve).map((stretch) => polyline(stretch.map(at), CURVE)),
    level.offsetMs !== undefined && polyline([at([0, level.offsetMs]), at([360, level.offsetMs])], OFFSET),
    peaks.map(({ azimuthDeg, velocityMs }) =>
      element('circle', { cx: x(azimuthDeg), cy: at([0, velocityMs])[1], ...PEAK }),
    ),
    text(left, top - 9, '+ away, − toward'),
    level.symmetric !== undefined &&
      !options.embedded &&
      text(right, top - 9, level.symmetric ? 'SYMMETRY' : 'NOT SYMMETRY', {
        'text-anchor': 'end',
        'font-weight': 'bold',
      }),
  ];
  const keys: (Key | false | undefined)[] = [
    { label: 'kept', mark: dots([[0, 0]], KEPT, 6) },
    { label: 'set aside', mark: dots([[0, 0]], SET_ASIDE, 6) },
    curve && lineKey(CURVE_NAMES[profile.method], CURVE),
    sine && lineKey('sine', SINE),
    peaks.length > 0 && { label: 'peaks', mark: element('circle', PEAK) },
    level.offsetMs !== undefined && lineKey('offset', OFFSET),
  ];
  const blocks = [
    paragraph(summary(level, system, options.embedded), width),
    { height, content: drawing },
    legend(
      keys.filter((key): key is Key => Boolean(key)),
      width,
    ),
  ];
  return sheet(volumeHeading('Velocity round the ring', [profile], options), blocks, width, options);
}
