/** What a track can say of a storm besides its position. */
export interface StormState {
  /** The track's maximum sustained surface wind. */
  maxWindMs?: number;
  pressurePa?: number;
  maxWindRadiusM?: number;
  motionSpeedMs?: number;
  /** Where the storm is going, clockwise from true north. */
  motionHeadingDeg?: number;
}

export interface TrackPoint extends StormState {
  time: string;
  latitude: number;
  longitude: number;
  /** An official forecast, and not where the storm was. */
  forecast?: true;
}

export interface Track {
  /** Such as `AL092017`. */
  id: string;
  /** The serial identifier in IBTrACS. */
  ibtracsId?: string;
  name?: string;
  /** In time order. */
  points: TrackPoint[];
  /** What its file had that could not be used. */
  warnings?: string[];
}

export const STORM_SOURCES = ['track', 'given', 'radar'] as const;
export const QUADRANTS = ['front-right', 'rear-right', 'rear-left', 'front-left'] as const;

/** A center as the radar alone sees it. Each uncertainty is meant to hold the truth nine times in ten. */
export interface CenterFix {
  /** From the radar to the center. */
  bearingDeg: number;
  bearingUncertaintyDeg?: number;
  /** Left out, with all that follows, when the radar does not see the core. */
  distanceM?: number;
  centerUncertaintyM?: number;
  maxWindRadiusM?: number;
  maxWindRadiusUncertaintyM?: number;
}

/** A storm at the time of one volume, and the radar's place in it. */
export interface Storm extends StormState, CenterFix {
  id?: string;
  name?: string;
  /** Where the center came from: a track, the user, or the radar's own velocities. */
  source: (typeof STORM_SOURCES)[number];
  /** The time lies outside the track, so the center is carried on from its end. */
  extrapolated?: true;
  /** The center rests on a forecast point of the track. */
  forecast?: true;
  /** The position is left out when the radar shows only the center's bearing. */
  latitude?: number;
  longitude?: number;
  /** The distance in radii of maximum wind. */
  distanceInRadii?: number;
  /** The radar's side of the storm, looking along the storm's motion. */
  quadrant?: (typeof QUADRANTS)[number];
  /** The track's nearest point to the radar. */
  closestApproach?: { time: string; distanceM: number };
}
