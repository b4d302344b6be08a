import type { Outlook, Place, Result } from '@xvad/core';
import type { Analysis } from '@xvad/pipeline';
import { type PlaceSummary, summarize, type WindSelection } from '@xvad/products';
import type { PlaceMark } from '../map/look.js';
import { isSamePlace } from './place-list.js';
import { hasSameContent } from './same-content.js';
import type { Settings } from './settings.js';

export const OUTLOOK_S = 5400;
/** Between the steps of an outlook. */
export const STEP_MINUTES = 10;
/** By then the last step has been painted. */
const READY_MILLIS = 120;

/** How the chosen place and the listed ones stand, at the time on show. */
export class Standings {
  /** Of the chosen place, or else the radar. Nothing unless a storm is followed there at the selected height. */
  here?: PlaceSummary;
  /** The worst first. */
  list: PlaceSummary[] = [];
  /** The step of the outlook that is on show. */
  ahead?: Outlook;
  /** How many steps the newest scan's outlook has. */
  stepCount = 0;
  private snapshotHere?: Result;
  private snapshotListed?: Result;
  private madeHere?: object;
  private madeList?: object;
  private marked?: { from: object; marks: PlaceMark[] };
  private timers: ReturnType<typeof setTimeout>[] = [];

  /** What `list`, or else `here`, was made from. */
  get snapshot(): Result | undefined {
    return this.snapshotListed ?? this.snapshotHere;
  }

  /** The same array for as long as nothing in it has changed, so that the map is not drawn again. */
  marks(chosen: Place | undefined, showsPeaks: boolean): PlaceMark[] {
    const { list } = this;
    const from = { list, chosen: JSON.stringify(chosen), showsPeaks };
    if (hasSameContent(from, this.marked?.from, 1)) return this.marked?.marks ?? [];
    const marks = list.map(({ place, words }) => ({
      place,
      name: showsPeaks ? `${words.name} peak` : words.name,
      figure: showsPeaks ? words.peakBrief : words.nowBrief,
      color: showsPeaks ? words.peakColor : words.color,
      isChosen: isSamePlace(place, chosen),
    }));
    this.marked = { from, marks };
    return marks;
  }

  /** Works out only what has changed, since a long list takes a good part of a frame. */
  update(analysis: Analysis, selection: WindSelection | undefined, places: readonly Place[], settings: Settings): void {
    const { units, timeZone, aheadMinutes = 0 } = settings;
    const { profile, level, time, times = [] } = selection ?? {};
    if (!profile || !level) {
      for (const timer of this.timers) clearTimeout(timer);
      Object.assign(this, new Standings());
      this.here = this.ahead = this.snapshotHere = this.snapshotListed = this.madeHere = this.madeList = undefined;
      return;
    }
    const { heightM } = level;
    const asked = { heightM, time, outlookS: OUTLOOK_S };
    const stand = profile.place ? [profile.place] : [];
    const isHere = (each: PlaceSummary): boolean =>
      each.heightM === heightM && Boolean(profile.place || each.profile.site.id === profile.site.id);
    const common = { result: analysis.result, heightM, time, units, timeZone, aheadMinutes };
    const madeHere = { ...common, place: JSON.stringify(stand), site: profile.site.id };
    if (!hasSameContent(madeHere, this.madeHere, 1)) {
      const snapshot = analysis.snapshot({ ...asked, places: stand });
      const find = (aheadTo?: string): PlaceSummary | undefined =>
        snapshot && summarize(snapshot, { heightM, units, timeZone, aheadTo }).find(isHere);
      const now = find();
      this.ahead = now?.profile.outlook?.[Math.round(aheadMinutes / STEP_MINUTES) - 1];
      this.here = this.ahead ? find(this.ahead.time) : now?.profile.center && now;
      const newest = analysis.snapshot({ ...asked, places: stand, time: times.at(-1) })?.profiles.at(-1);
      this.stepCount = newest?.outlook?.length ?? 0;
      [this.snapshotHere, this.madeHere] = [snapshot, madeHere];
    }
    const madeList = { ...common, places, aheadTo: this.ahead?.time };
    if (hasSameContent(madeList, this.madeList, 1)) return;
    const listed = places.length > 0 ? analysis.snapshot({ ...asked, places }) : undefined;
    const isListed = listed?.profiles.some(({ place }) => place);
    this.list = listed && isListed ? summarize(listed, { heightM, units, timeZone, aheadTo: this.ahead?.time }) : [];
    [this.snapshotListed, this.madeList] = [listed, madeList];
    // The analysis keeps its answers, so the slider's next step either way finds a long list worked out.
    for (const timer of this.timers) clearTimeout(timer);
    const index = times.indexOf(time ?? '');
    this.timers = (isListed ? [times[index + 1], times[index - 1]] : [])
      .filter(Boolean)
      .map((next, i) => setTimeout(() => analysis.snapshot({ ...asked, places, time: next }), (i + 1) * READY_MILLIS));
  }
}
