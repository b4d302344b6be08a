import type { Eyewall, Level, Method, Place, Profile, Result } from '@xvad/core';
import { hasWind, leastBy, placeKey } from '@xvad/core/internal';
import {
  byScan,
  type Headline,
  headlineOf,
  pickEyewall,
  pickLevel,
  pickVolume,
  strongestWind,
} from '@xvad/products/internal';

/** The top of what `low` chooses among: 5,000 ft. */
const LOW_TOP_M = 1530;
/** An eyewall from further above or below than this is not that of the selected height. */
const EYEWALL_REACH_M = 1600;

export interface Selection {
  /** The place's if there is one, or else the radar's. */
  profile: Profile;
  /** The radar's own by the chosen method. A saved result can have places alone. */
  radar?: Profile;
  /** All of this scan's, as they were fitted. */
  scan: Profile[];
  /** The scan's. The radar's own profile can state it a little differently. */
  time: string;
  level?: Level;
  headline?: Headline;
  eyewall?: Eyewall;
  /** The methods that this volume has at the radar. */
  methods: Method[];
}

export interface Choice {
  result?: Result;
  time?: string;
  method?: Method;
  /** `low` is the strongest wind up to 5,000 ft. */
  heightM?: number | 'low';
  place?: Place;
}

const scansByResult = new WeakMap<Result, Profile[][]>();
const filled = new WeakMap<Profile, Profile>();

/** A page asks for these at every update. */
export function scansOf(result: Result): Profile[][] {
  const scans = scansByResult.get(result) ?? byScan(result.profiles);
  scansByResult.set(result, scans);
  return scans;
}

/**
 * The profile with another method's level, marked, wherever XVAD has no wind, or the guard took this method's. The same
 * object each time, so that it is drawn once.
 */
export function withStandIns(profile: Profile, scan: readonly Profile[]): Profile {
  const known = filled.get(profile);
  if (known) return known;
  const levels = profile.levels.map((level): Level => {
    if (hasWind(level) || (profile.method !== 'xvad' && level.reason !== 'core-in-ring')) return level;
    for (const method of profile.method === 'xvad' ? (['vortex', 'harmonic', 'vad'] as const) : (['vortex'] as const)) {
      const other = scan
        .find((each) => each.method === method && !each.place)
        ?.levels.find(({ heightM }) => heightM === level.heightM);
      if (other && (hasWind(other) ? other.gapDeg === undefined : other.reason === 'in-eye'))
        return hasWind(other) ? { ...other, method } : other;
    }
    return level;
  });
  const made = levels.some((level, i) => level !== profile.levels[i]) ? { ...profile, levels } : profile;
  filled.set(profile, made);
  return made;
}

export function profileOver(scan: readonly Profile[], place: Place | undefined): Profile | undefined {
  return place && scan.find((profile) => placeKey(profile.place) === placeKey(place));
}

function chooseLevel(profile: Profile, heightM: Choice['heightM']): Level | undefined {
  if (heightM !== 'low') return pickLevel(profile, heightM) ?? strongestWind(profile) ?? profile.levels[0];
  const low = profile.levels.filter((level) => level.heightM <= profile.site.antennaHeightM + LOW_TOP_M);
  const inEye = low.find((level) => !hasWind(level) && level.reason === 'in-eye');
  return (
    leastBy(low.filter(hasWind), ({ speedMs }) => -speedMs) ??
    inEye ??
    profile.levels.find(hasWind) ??
    profile.levels[0]
  );
}

/** The one place where a time, a place, a method and a height become a level, so that the map and the panel agree. */
export function select({ result, time, method, heightM, place }: Choice): Selection | undefined {
  if (!result?.profiles.length) return undefined;
  const scan = pickVolume(result, time, scansOf(result));
  const own = scan.filter((profile) => !profile.place);
  const by = (wanted: Method | undefined): Profile | undefined => own.find((profile) => profile.method === wanted);
  const chosen = by(method) ?? by('xvad') ?? own.at(0);
  const radar = chosen && withStandIns(chosen, scan);
  const profile = profileOver(scan, place) ?? radar ?? scan[0];
  // A place keeps the radar's default height if it has a wind there, so that the map does not change under a click.
  const shared = radar && profile.place && pickLevel(profile, chooseLevel(radar, heightM)?.heightM);
  const level = shared && hasWind(shared) ? shared : chooseLevel(profile, heightM);
  const eyewall = level && pickEyewall(scan.find((each) => each.eyewall) ?? profile, level.heightM);
  return {
    profile,
    radar,
    scan,
    time: scan[0].time,
    level,
    headline: level && headlineOf(scan, level.heightM, profile.method, profile.place),
    eyewall: eyewall && Math.abs(eyewall.heightM - level.heightM) <= EYEWALL_REACH_M ? eyewall : undefined,
    methods: own.map((other) => other.method),
  };
}
