import type { Result, WindAreas } from '@xvad/core';
import { hasWind } from '@xvad/core/internal';
import type { Outcome } from '@xvad/pipeline/internal';
import { headlineOf, type Trend, type TrendPoint } from '@xvad/products/internal';
import type { Backdrop } from '../legends.js';
import { profileOver, type Selection, scansOf, withStandIns } from '../selection.js';
import type { Choices, Settings } from './settings.js';

export const VIEWS = { profile: 'Speed', vwp: 'Timeline', ring: 'Ring', hodograph: 'Hodograph', table: 'Table' };
export type View = keyof typeof VIEWS;
export const DOWNLOAD_FORMATS = ['GeoJSON', 'KMZ', 'CSV'] as const;
export type DownloadFormat = (typeof DOWNLOAD_FORMATS)[number];

/** All that the panel shows and can do. */
export interface PanelModel {
  /** Only the profiles on show: the selected method's, or the place's. */
  result: Result;
  selection: Selection;
  /** The headline's wind in every scan of this radar. */
  series: TrendPoint[];
  trend: Trend;
  settings: Settings;
  times: string[];
  view: View;
  plotWidth: number;
  playing: boolean;
  /** The selected volume with its ring points, once they are made. */
  detail?: Outcome;
  busy: boolean;
  hasRadarData: boolean;
  hasTrack: boolean;
  /** A click on the map would give the wind there. */
  canPlace: boolean;
  backdrop?: Backdrop;
  /** Those that this scan can give. */
  backdrops: Backdrop[];
  /** The data is followed as it comes, so its age matters. */
  live: boolean;
  choose(choice: Choices): void;
  showView(view: View): void;
  play(on: boolean): void;
  download(format: DownloadFormat): void;
  fit?: () => void;
}

/** Every scan's counterpart of the selected profile. */
export function shownResult(result: Result, { profile: { method, place } }: Selection): Result {
  const profiles = scansOf(result).flatMap((scan) => {
    const own = place ? profileOver(scan, place) : scan.find((profile) => profile.method === method && !profile.place);
    return own ? withStandIns(own, scan) : [];
  });
  return { ...result, profiles };
}

/** The profiles on show as they were fitted, with those of any method that stands in, and the areas on the map. */
export function resultToSave(result: Result, selection: Selection, areas?: WindAreas | null): Result {
  const { method, place, time } = selection.profile;
  const levels = shownResult(result, selection).profiles.flatMap((profile) => profile.levels.filter(hasWind));
  const methods = new Set([method, ...levels.map((level) => level.method)]);
  const profiles = result.profiles.flatMap((profile) => {
    if (areas && profile.method === 'vortex' && !profile.place && profile.time === time)
      return { ...profile, areas: [areas] };
    return methods.has(profile.method) && Boolean(profile.place) === Boolean(place) ? profile : [];
  });
  return { ...result, profiles };
}

export function seriesOf(result: Result, { profile, level, headline }: Selection): TrendPoint[] {
  return scansOf(result)
    .filter(([{ site }]) => site.id === profile.site.id)
    .map((scan) => {
      const found = level && headlineOf(scan, level.heightM, profile.method, profile.place);
      // A ring's wind and the wind overhead differ near a storm, and that must not pass for a change.
      const isAlike = found?.isOverhead === headline?.isOverhead;
      return { time: scan[0].time, timeMs: Date.parse(scan[0].time), level: isAlike ? found?.level : undefined };
    });
}
