import type { Level, Profile } from '@xvad/core';
import { groupBy, hasWind } from '@xvad/core/internal';
import { ringRadiusM } from './plane.js';

const MAX_ROWS = 15;
const MIN_REACH_M = 20_000;
/** Columns stand this many rows apart, which leaves room for a label. */
const COLUMN_PITCH = 5;
/** An estimate's label is longer. */
const ESTIMATE_PITCH = 7.5;

/** A barb's place, counted from the inner edge and the middle of the block of columns. */
export interface Slot {
  /** Rows to the east of the anchor; negative to the west. */
  x: number;
  /** Rows to the north of it. */
  y: number;
}

/**
 * Every wind of a radar has the same position, so its barbs are stacked in columns beside the rings, lowest at the
 * bottom, on the side away from the storm. A place's column stands on the place. A height keeps its slot from one time
 * to the next.
 */
export interface Columns {
  /** Meters east of the radar, just outside its widest ring. */
  anchorM: number;
  /** Nothing for a level above or below every wind. */
  slotOf(profile: Profile, level: Level): Slot | undefined;
}

/** A profile at a time, since a long job's levels are not all in memory at once. */
function surveyLevels(profiles: readonly Profile[]): { all: number[]; windy: Set<number>; widestM: number } {
  const [all, windy] = [new Set<number>(), new Set<number>()];
  let widestM = 0;
  for (const { levels } of profiles) {
    for (const level of levels) all.add(level.heightM);
    for (const level of levels.filter(hasWind)) {
      windy.add(level.heightM);
      widestM = Math.max(widestM, ringRadiusM(level));
    }
  }
  return { all: [...all].sort((a, b) => a - b), windy, widestM };
}

/** For the profiles of one site, or of one place. */
export function layOutColumns(profiles: readonly Profile[]): Columns {
  const slots = new Map<string, { column: number; row: number; y: number }>();
  let columnCount = 0;
  let reachM = MIN_REACH_M;
  for (const [method, group] of groupBy(profiles, (profile) => profile.method)) {
    const { all, windy, widestM } = surveyLevels(group);
    const heightsM = all.slice(
      all.findIndex((m) => windy.has(m)),
      all.findLastIndex((m) => windy.has(m)) + 1,
    );
    const columns = Math.ceil(heightsM.length / MAX_ROWS);
    const rows = Math.ceil(heightsM.length / columns);
    for (const [i, heightM] of heightsM.entries()) {
      slots.set(`${method} ${heightM}`, {
        column: columnCount + Math.floor(i / rows),
        row: i % rows,
        y: (i % rows) - (rows - 1) / 2,
      });
    }
    columnCount += columns;
    reachM = Math.max(reachM, widestM);
  }
  const stormIsWest = (profiles.findLast(({ storm }) => storm)?.storm?.bearingDeg ?? 0) > 180;
  const [{ place }] = profiles;
  const pitch = profiles.some(({ method }) => method === 'vortex') ? ESTIMATE_PITCH : COLUMN_PITCH;
  const firstX = place ? 0 : stormIsWest ? 1.5 : 1.5 - columnCount * pitch;
  return {
    anchorM: place ? 0 : stormIsWest ? reachM : -reachM,
    slotOf({ method }, { heightM }) {
      const slot = slots.get(`${method} ${heightM}`);
      return slot && { x: firstX + slot.column * pitch, y: place ? slot.row + 0.7 : slot.y };
    },
  };
}
