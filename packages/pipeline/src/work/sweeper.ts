import type { Footprint, StormFit, Sweep } from '@xvad/core/internal';
import type { Answer, Drawn, Runner, Task } from './job.js';

/** The swath crosses to a thread and back once for this many footprints. */
const BATCH = 64;

export interface SweepOptions {
  swath?: readonly number[];
  areas?: readonly number[];
  grids?: boolean;
  /** These are a live radar's latest scans, so the swath goes on from those that have dropped out. */
  isLive?: boolean;
  signal?: AbortSignal;
}

/** One pass through the scans, in time order. */
export interface Sweeping {
  add(fit: StormFit | undefined, footprints: readonly Footprint[]): Promise<void>;
  finish(): Promise<Drawn>;
}

/** Adds scans to the swath as they are followed, so that none need be kept for it. */
export class Sweeper {
  /** Of live data: the swath of the scans that have dropped out, and the footprints of those that had not. */
  private past: { heights?: string; sweeps: Sweep[]; kept: Footprint[] } = { sweeps: [], kept: [] };
  private readonly runner: Runner;

  constructor(runner: Runner) {
    this.runner = runner;
  }

  forget(): void {
    this.past = { sweeps: [], kept: [] };
  }

  begin({ swath = [], areas = [], grids: hasGrids, isLive, signal }: SweepOptions): Sweeping {
    const run = (chore: Task['chore']): Promise<Answer> =>
      this.runner.run(
        { name: 'the swath', chore, members: [], request: { methods: [], options: {} }, alone: true },
        signal,
      );
    const drawn = async (chore: Task['chore']): Promise<Drawn> => ((await run(chore)) as { drawn: Drawn }).drawn;
    const extended = async (sweeps: Sweep[], footprints: Footprint[]): Promise<Sweep[]> =>
      footprints.length > 0 ? ((await run({ sweeps, footprints })) as { sweeps: Sweep[] }).sweeps : sweeps;
    const heights = String(swath);
    const past = isLive && this.past.heights === heights ? this.past : { sweeps: [], kept: [] };
    let [sweeps, waiting] = [past.sweeps, [] as Footprint[]];
    let [firstMillis, latest] = [Infinity, undefined as StormFit | undefined];
    return {
      async add(fit, footprints) {
        firstMillis = Math.min(firstMillis, fit?.scan.timeMillis ?? Infinity);
        if (hasGrids && fit?.verdict === 'followed' && !fit.vortex?.isBlind) latest = fit;
        waiting.push(...footprints);
        if (!isLive && waiting.length >= BATCH) [sweeps, waiting] = [await extended(sweeps, waiting), []];
      },
      finish: async () => {
        const dropped = past.kept.filter(({ timeMillis }) => timeMillis < firstMillis);
        sweeps = await extended(sweeps, dropped);
        if (isLive && !signal?.aborted) this.past = { heights, sweeps, kept: waiting };
        const draw = hasGrids ? 'grids' : 'outlines';
        const { swaths = [], grids = [] } = swath.length > 0 ? await drawn({ sweeps, footprints: waiting, draw }) : {};
        const { grids: winds = [] } = latest ? await drawn({ fit: latest, gridHeightsM: areas }) : {};
        return {
          ...(swaths.length > 0 && { swaths }),
          ...(hasGrids && firstMillis < Infinity && { grids: [...winds, ...grids] }),
        };
      },
    };
  }
}
