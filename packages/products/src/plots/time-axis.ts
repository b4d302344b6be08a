const [MINUTE_MS, HOUR_MS, DAY_MS] = [60_000, 3_600_000, 86_400_000];
const STEPS_MS = [
  ...[1, 2, 5, 10, 15, 30].map((minutes) => minutes * MINUTE_MS),
  ...[1, 2, 3, 6, 12].map((hours) => hours * HOUR_MS),
  ...[1, 2, 5, 10, 30, 90, 365].map((days) => days * DAY_MS),
];
const TICK_PX = 52;
/** The slowest scan takes 10 minutes. Two scans further apart than this and than a few usual steps have a gap between them. */
const GAP = { minMs: 20 * MINUTE_MS, steps: 2.5 };

export interface TimeTick {
  timeMs: number;
  /** Such as `04:30`, or with ticks days apart, the date. */
  clock: string;
  /** Such as `08-26`, on the first tick of a day. */
  day?: string;
}

/** Round UTC times, as many as fit. */
export function timeTicks(fromMs: number, toMs: number, widthPx: number): TimeTick[] {
  const roughMs = ((toMs - fromMs) * TICK_PX) / widthPx;
  const stepMs = STEPS_MS.find((step) => step >= roughMs) ?? 365 * DAY_MS * Math.ceil(roughMs / (365 * DAY_MS));
  const ticks: TimeTick[] = [];
  for (let timeMs = stepMs * Math.ceil(fromMs / stepMs), last = ''; timeMs <= toMs; timeMs += stepMs) {
    const time = new Date(timeMs).toISOString();
    const day = stepMs >= 30 * DAY_MS ? time.slice(0, 7) : time.slice(5, 10);
    // Whole days need no clock.
    ticks.push(
      stepMs >= DAY_MS
        ? { timeMs, clock: day }
        : { timeMs, clock: time.slice(11, 16), day: day === last ? undefined : day },
    );
    last = day;
  }
  return ticks;
}

/** The usual time from one scan to the next. */
export function usualStepMs(timesMs: readonly number[]): number {
  const stepsMs = timesMs
    .slice(1)
    .map((timeMs, i) => timeMs - timesMs[i])
    .filter(Boolean);
  const middleMs = stepsMs.sort((a, b) => a - b)[(stepsMs.length - 1) >> 1] ?? 5 * MINUTE_MS;
  // A few scans far apart have gaps between them, unless they were picked at a steady pace.
  const isSteady = stepsMs.filter((ms) => Math.abs(ms / middleMs - 1) < 0.2).length >= 3;
  return isSteady ? middleMs : Math.min(middleMs, HOUR_MS);
}

/** Items in time order, split wherever scans are missing, so that no line is drawn across a gap. */
export function unbrokenRuns<T extends { timeMs: number }>(items: readonly T[], stepMs: number): T[][] {
  const runs: T[][] = [];
  for (const [i, item] of items.entries()) {
    if (i > 0 && item.timeMs - items[i - 1].timeMs <= Math.max(GAP.minMs, GAP.steps * stepMs))
      runs[runs.length - 1].push(item);
    else runs.push([item]);
  }
  return runs;
}
