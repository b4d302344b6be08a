import { DAY_MILLIS, HOUR_MILLIS } from '@xvad/core/internal';

const MINUTE_MILLIS = 60_000;
const STEPS_MILLIS = [
  ...[1, 2, 5, 10, 15, 30].map((minutes) => minutes * MINUTE_MILLIS),
  ...[1, 2, 3, 6, 12].map((hours) => hours * HOUR_MILLIS),
  ...[1, 2, 5, 10, 30, 90, 365].map((days) => days * DAY_MILLIS),
];
const TICK_PX = 52;
/** The slowest scan takes 10 minutes. Two scans further apart than this and than a few usual steps have a gap between them. */
const GAP = { minMillis: 20 * MINUTE_MILLIS, steps: 2.5 };

export interface TimeTick {
  timeMillis: number;
  /** Such as `04:30`, or with ticks days apart, the date. */
  clock: string;
  /** Such as `08-26`, on the first tick of a day. */
  day?: string;
}

/** Round UTC times, as many as fit. */
export function timeTicks(fromMillis: number, toMillis: number, widthPx: number): TimeTick[] {
  const roughMillis = ((toMillis - fromMillis) * TICK_PX) / widthPx;
  const stepMillis =
    STEPS_MILLIS.find((step) => step >= roughMillis) ?? 365 * DAY_MILLIS * Math.ceil(roughMillis / (365 * DAY_MILLIS));
  const ticks: TimeTick[] = [];
  for (
    let timeMillis = stepMillis * Math.ceil(fromMillis / stepMillis), last = '';
    timeMillis <= toMillis;
    timeMillis += stepMillis
  ) {
    const time = new Date(timeMillis).toISOString();
    const day = stepMillis >= 30 * DAY_MILLIS ? time.slice(0, 7) : time.slice(5, 10);
    // Whole days need no clock.
    ticks.push(
      stepMillis >= DAY_MILLIS
        ? { timeMillis, clock: day }
        : { timeMillis, clock: time.slice(11, 16), day: day === last ? undefined : day },
    );
    last = day;
  }
  return ticks;
}

/** The usual time from one scan to the next. */
export function usualStepMillis(timesMillis: readonly number[]): number {
  const stepsMillis = timesMillis
    .slice(1)
    .map((timeMillis, i) => timeMillis - timesMillis[i])
    .filter(Boolean);
  const middleMillis = stepsMillis.sort((a, b) => a - b)[(stepsMillis.length - 1) >> 1] ?? 5 * MINUTE_MILLIS;
  // A few scans far apart have gaps between them, unless they were picked at a steady pace.
  const isSteady = stepsMillis.filter((ms) => Math.abs(ms / middleMillis - 1) < 0.2).length >= 3;
  return isSteady ? middleMillis : Math.min(middleMillis, HOUR_MILLIS);
}

/** Items in time order, split wherever scans are missing, so that no line is drawn across a gap. */
export function unbrokenRuns<T extends { timeMillis: number }>(items: readonly T[], stepMillis: number): T[][] {
  const runs: T[][] = [];
  for (const [i, item] of items.entries()) {
    if (i > 0 && item.timeMillis - items[i - 1].timeMillis <= Math.max(GAP.minMillis, GAP.steps * stepMillis))
      runs[runs.length - 1].push(item);
    else runs.push([item]);
  }
  return runs;
}
