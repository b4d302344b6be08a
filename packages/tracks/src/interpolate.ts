import { courseTo, type Place, type Storm, type Track, type TrackPoint, travel } from '@xvad/core';
import { clamp, isoTime, leastBy, RADIANS } from '@xvad/core/internal';

const HOUR_MS = 3_600_000;
/** A real-time track is updated every six hours, so it can be this far behind. */
export const MAX_EXTRAPOLATION_HOURS = 6;
/** Between points further apart than this, the center is unknown. */
const MAX_STEP_MS = 24 * HOUR_MS;
/** Positions come in tenths of a degree, so motion over a shorter time would be mostly rounding. */
const MOTION_WINDOW_MS = 6 * HOUR_MS;

export type Fix = Omit<TrackPoint, 'time'> & Pick<Storm, 'extrapolated'>;

function timeOf(point: TrackPoint): number {
  return Date.parse(point.time);
}

/** The two points round a time that lies within the track, and how far between them it is. */
function bracket(
  points: readonly TrackPoint[],
  timeMs: number,
): { before: TrackPoint; after: TrackPoint; share: number } {
  const index = points.findIndex((point) => timeOf(point) >= timeMs);
  const after = points[index];
  const before = timeOf(after) === timeMs ? after : points[index - 1];
  return { before, after, share: (timeMs - timeOf(before)) / (timeOf(after) - timeOf(before) || 1) };
}

/** Along the geodesic, which also carries it across the antimeridian. */
function placeAt(points: readonly TrackPoint[], timeMs: number): Place {
  const { before, after, share } = bracket(points, timeMs);
  const { distanceM, bearingDeg } = courseTo(before, after);
  return travel(before, { distanceM: share * distanceM, bearingDeg });
}

function motionAt(points: readonly TrackPoint[], timeMs: number): Pick<Fix, 'motionSpeedMs' | 'motionHeadingDeg'> {
  const [firstMs, lastMs] = [timeOf(points[0]), timeOf(points[points.length - 1])];
  if (firstMs === lastMs)
    return { motionSpeedMs: points[0].motionSpeedMs, motionHeadingDeg: points[0].motionHeadingDeg };
  const startMs = Math.max(Math.min(timeMs - MOTION_WINDOW_MS / 2, lastMs - MOTION_WINDOW_MS), firstMs);
  const endMs = Math.min(startMs + MOTION_WINDOW_MS, lastMs);
  const { distanceM, bearingDeg } = courseTo(placeAt(points, startMs), placeAt(points, endMs));
  return { motionSpeedMs: (1000 * distanceM) / (endMs - startMs), motionHeadingDeg: bearingDeg };
}

/** The storm at a time, or nothing if the track is too far from it. */
export function fixAt({ points }: Track, timeMs: number): Fix | undefined {
  if (points.length === 0) return undefined;
  const withinMs = clamp(timeMs, timeOf(points[0]), timeOf(points[points.length - 1]));
  const beyondMs = timeMs - withinMs;
  if (Math.abs(beyondMs) > MAX_EXTRAPOLATION_HOURS * HOUR_MS) return undefined;
  const { before, after, share } = bracket(points, withinMs);
  if (timeOf(after) - timeOf(before) > MAX_STEP_MS) return undefined;

  const between = (field: 'maxWindMs' | 'pressurePa' | 'maxWindRadiusM'): number | undefined => {
    const [from, to] = [before[field], after[field]];
    return from !== undefined && to !== undefined ? from + share * (to - from) : share < 0.5 ? from : to;
  };
  const motion = motionAt(points, withinMs);
  const onward = {
    distanceM: ((motion.motionSpeedMs ?? 0) * beyondMs) / 1000,
    bearingDeg: motion.motionHeadingDeg ?? 0,
  };
  return {
    ...travel(placeAt(points, withinMs), onward),
    ...motion,
    extrapolated: beyondMs === 0 ? undefined : true,
    maxWindMs: between('maxWindMs'),
    pressurePa: between('pressurePa'),
    maxWindRadiusM: between('maxWindRadiusM'),
  };
}

/** Works in a plane centered on the site, where distances from it are true and each leg is nearly straight. */
export function closestApproach({ points }: Track, site: Place): Storm['closestApproach'] {
  const plane = points.map((point) => {
    const { distanceM, bearingDeg } = courseTo(site, point);
    return {
      x: distanceM * Math.sin(bearingDeg * RADIANS),
      y: distanceM * Math.cos(bearingDeg * RADIANS),
      timeMs: timeOf(point),
    };
  });
  const approaches = plane.slice(1).map((to, i) => {
    const from = plane[i];
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const share = clamp(-(from.x * dx + from.y * dy) / (dx * dx + dy * dy || 1), 0, 1);
    const minute = Math.round((from.timeMs + share * (to.timeMs - from.timeMs)) / 60_000);
    return {
      time: isoTime(minute * 60_000),
      distanceM: Math.round(Math.hypot(from.x + share * dx, from.y + share * dy)),
    };
  });
  return leastBy(approaches, ({ distanceM }) => distanceM);
}
