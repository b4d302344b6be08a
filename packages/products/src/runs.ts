const MIN_RUN = 3;

/** The items in order, each alone, but with three or more neighbors that have the same key together. */
export function runsOf<T>(items: readonly T[], keyOf: (item: T) => string | undefined): T[][] {
  const runs: T[][] = [];
  for (const item of items) {
    const last = runs.at(-1);
    if (last && keyOf(item) !== undefined && keyOf(item) === keyOf(last[0])) last.push(item);
    else runs.push([item]);
  }
  return runs.flatMap((run) => (run.length >= MIN_RUN ? [run] : run.map((item) => [item])));
}
