import type { VelocitySweep } from '@xvad/core';
import { cutsNeeded, ELEVATION_TOLERANCE_DEG, type Wanted } from '@xvad/core/internal';
import { headerTimeHolds, joinCuts } from './assemble.js';
import type { RecordContent } from './batches.js';
import { decodeRecord } from './decode-record.js';
import type { PatternCut } from './messages/scan-pattern.js';
import type { RecordSet } from './record-set.js';
import { openContainer, type VolumeHeader } from './records.js';

const RADIALS_PER_RECORD = 120;

/** What the scan pattern says that a record holds. */
interface Slot {
  index: number;
  cut: PatternCut;
  firstRadial: number;
}

export interface Need extends Wanted {
  /** Also the first cut, for its reflectivity. */
  firstCut?: boolean;
  /** Also the first cut with velocity, at its full range. */
  lowestVelocity?: boolean;
}

function predictSlots(pattern: PatternCut[]): Slot[] {
  const slots = pattern.flatMap((cut) =>
    Array.from({ length: cut.radials / RADIALS_PER_RECORD }, (_, i) => ({
      cut,
      firstRadial: 1 + i * RADIALS_PER_RECORD,
    })),
  );
  return slots.map((slot, i) => ({ ...slot, index: i + 1 }));
}

/** From a live scan's first chunk: the later ones, counted from 1, with no velocity. The first cut is kept for its picture. */
export function idleChunks(first: Uint8Array): number[] {
  const { records } = openContainer(first);
  const pattern = records.length === 1 ? decodeRecord({ record: records[0], keep: {} }).pattern : undefined;
  return predictSlots(pattern ?? [])
    .filter(({ cut }) => !cut.hasVelocity && cut.cut > 1)
    .map(({ index }) => index + 1);
}

/** Radials are numbered within their cut, so a record that is where it should be also vouches for those before it. */
function matches({ first, last, radialCount, damaged, velocity }: RecordContent, { cut, firstRadial }: Slot): boolean {
  const placed =
    first?.cut === cut.cut &&
    last?.cut === cut.cut &&
    first.number === firstRadial &&
    radialCount === RADIALS_PER_RECORD;
  return placed && !damaged && velocity.length > 0 === cut.hasVelocity;
}

/**
 * Decodes only the records that `need` calls for, as the scan pattern in the first record predicts them. Gives their
 * contents in order, or nothing if any prediction proves wrong; the caller must then decode them all.
 */
export async function decodeNeeded(
  set: RecordSet,
  header: VolumeHeader,
  need: Need,
  partial = false,
): Promise<RecordContent[] | undefined> {
  // The last record tells the antenna's height and how the volume ends.
  await set.decode(new Set([0, set.count - 1]));
  const [metadata, final] = [set.contents[0], set.contents[set.count - 1]];
  const slots = predictSlots(metadata.pattern ?? []).slice(0, set.count - 1);
  const position = final.first?.position;
  if (slots.length === 0 || slots.length !== set.count - 1 || !position || metadata.damaged) return undefined;
  if (!matches(final, slots[slots.length - 1]) || !headerTimeHolds(header, final.first?.timeMillis)) return undefined;

  const unfinishedCut = partial && !final.last?.endsCut ? final.last?.cut : undefined;
  const planned = [...new Set(slots.map(({ cut }) => cut))].filter(
    ({ cut, hasVelocity }) => hasVelocity && cut !== unfinishedCut,
  );
  const chosen = new Set<number>();
  let sweeps: VelocitySweep[] = [];
  let next = cutsNeeded(planned, sweeps, position, need);
  if (need.firstCut) next.push(1);
  // A volume with no sweep at all would be taken for one with no velocity.
  if (planned.length > 0 && (need.lowestVelocity || !planned.some(({ cut }) => next.includes(cut))))
    next.push(planned[0].cut);
  for (; next.length > 0; next = cutsNeeded(planned, sweeps, position, need).filter((cut) => !chosen.has(cut))) {
    for (const cut of next) chosen.add(cut);
    const wanted = slots.filter(({ cut }) => chosen.has(cut.cut));
    await set.decode(wanted.map(({ index }) => index));
    if (!wanted.every((slot) => matches(set.contents[slot.index], slot))) return undefined;
    const batches = wanted.flatMap(({ index }) => set.contents[index].velocity);
    sweeps = joinCuts(batches, [], false);
    const strays = ({ cut, elevationDeg }: VelocitySweep): boolean =>
      Math.abs(elevationDeg - (metadata.pattern?.[cut - 1].elevationDeg ?? NaN)) > ELEVATION_TOLERANCE_DEG;
    if (sweeps.some(strays)) return undefined;
  }
  const contents = slots.filter(({ cut }) => chosen.has(cut.cut)).map(({ index }) => set.contents[index]);
  return contents.at(-1) === final ? contents : [...contents, { ...final, velocity: [], reflectivity: [] }];
}
