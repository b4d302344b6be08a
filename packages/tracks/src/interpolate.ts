import { courseTo, type Place, type Storm, type Track, type TrackPoint, travel } from '@xvad/core';
import { clamp, HOUR_MILLIS, isoTime, leastBy, RADIANS } from '@xvad/core/internal';

/** A real-time track is updated every six hours, so it can be this far behind. */
export const MAX_EXTRAPOLATION_HOURS = 6;
/** Between points further apart than this, the center is unknown. */
const MAX_STEP_MILLIS = 24 * HOUR_MILLIS;
/** Positions come in tenths of a degree, so motion over a shorter time would be mostly rounding. */
const MOTION_WINDOW_MILLIS = 6 * HOUR_MILLIS;

export type Fix = Omit<TrackPoint, 'time'> & Pick<Storm, 'extrapolated'>;

function timeOf(point: TrackPoint): number {
  return Date.parse(point.time);
}

/** The two points round a time that lies within the track, and how far between them it is. */
function bracket(
  points: readonly TrackPoint[],
  timeMillis: number,
): { before: TrackPoint; after: TrackPoint; share: number } {
  const index = points.findIndex((point) => timeOf(point) >= timeMillis);
  const after = points[index];
  const before = timeOf(after) === timeMillis ? after : points[index - 1];
  return { before, after, share: (timeMillis - timeOf(before)) / (timeOf(after) - timeOf(before) || 1) };
}

/** Along the geodesic, which also carries it across the antimeridian. */
function placeAt(points: readonly TrackPoint[], timeMillis: number): Place {
  const { before, after, share } = bracket(points, timeMillis);
  const { distanceM, bearingDeg } = courseTo(before, after);
  return travel(before, { distanceM: share * distanceM, bearingDeg });
}

function motionAt(points: readonly TrackPoint[], timeMillis: number): Pick<Fix, 'motionSpeedMs' | 'motionHeadingDeg'> {
  const [firstMillis, lastMillis] = [timeOf(points[0]), timeOf(points[points.length - 1])];
  if (firstMillis === lastMillis)
    return { motionSpeedMs: points[0].motionSpeedMs, motionHeadingDeg: points[0].motionHeadingDeg };
  const startMillis = Math.max(
    Math.min(timeMillis - MOTION_WINDOW_MILLIS / 2, lastMillis - MOTION_WINDOW_MILLIS),
    firstMillis,
  );
  const endMillis = Math.min(startMillis + MOTION_WINDOW_MILLIS, lastMillis);
  const { distanceM, bearingDeg } = courseTo(placeAt(points, startMillis), placeAt(points, endMillis));
  return { motionSpeedMs: (1000 * distanceM) / (endMillis - startMillis), motionHeadingDeg: bearingDeg };
}

/** The motion over the hour after a time, and those round it. None unless the track goes on past that time. */
export function onwardMotion({ points }: Track, timeMillis: number): ReturnType<typeof motionAt> {
  const goesOn = points.length > 1 && timeOf(points[points.length - 1]) > timeMillis;
  return goesOn ? motionAt(points, timeMillis + HOUR_MILLIS) : {};
}

/** The storm at a time, or nothing if the track is too far from it. */
export function fixAt({ points }: Track, timeMillis: number): Fix | undefined {
  if (points.length === 0) return undefined;
  const withinMillis = clamp(timeMillis, timeOf(points[0]), timeOf(points[points.length - 1]));
  const beyondMillis = timeMillis - withinMillis;
  if (Math.abs(beyondMillis) > MAX_EXTRAPOLATION_HOURS * HOUR_MILLIS) return undefined;
  const { before, after, share } = bracket(points, withinMillis);
  if (timeOf(after) - timeOf(before) > MAX_STEP_MILLIS) return undefined;

  const between = (field: 'maxWindMs' | 'pressurePa' | 'maxWindRadiusM'): number | undefined => {
    const [from, to] = [before[field], after[field]];
    return from !== undefined && to !== undefined ? from + share * (to - from) : share < 0.5 ? from : to;
  };
  const motion = motionAt(points, withinMillis);
  const onward = {
    distanceM: ((motion.motionSpeedMs ?? 0) * beyondMillis) / 1000,
    bearingDeg: motion.motionHeadingDeg ?? 0,
  };
  return {
    ...travel(placeAt(points, withinMillis), onward),
    ...motion,
    extrapolated: beyondMillis === 0 ? undefined : true,
    forecast: after.forecast,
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
      timeMillis: timeOf(point),
    };
  });
  const approaches = plane.slice(1).map((to, i) => {
    const from = plane[i];
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const share = clamp(-(from.x * dx + from.y * dy) / (dx * dx + dy * dy || 1), 0, 1);
    const minute = Math.round((from.timeMillis + share * (to.timeMillis - from.timeMillis)) / 60_000);
    return {
      time: isoTime(minute * 60_000),
      distanceM: Math.round(Math.hypot(from.x + share * dx, from.y + share * dy)),
    };
  });
  return leastBy(approaches, ({ distanceM }) => distanceM);
}
