import type { XvadError } from '@xvad/core';
import type { Outcome } from '../work/job.js';
import type { PictureKind } from '../work/picture.js';
import type { Pool } from '../work/pool.js';
import { asXvadError, type Entry } from './loader.js';

/** Enough for a short loop to play from memory, at about 4 MB each. */
const KEPT = 16;

interface Detail {
  entry: Entry;
  picture?: PictureKind;
  outcome?: Outcome;
}

/** Ring points and radar pictures are too large to keep for every volume, so they are made for the one on show. */
export class Details {
  private kept: Detail[] = [];
  private running?: AbortController;
  private readonly pool: Pool;
  private readonly onSettled: (error?: XvadError) => void;

  constructor(pool: Pool, onSettled: (error?: XvadError) => void) {
    this.pool = pool;
    this.onSettled = onSettled;
  }

  get busy(): boolean {
    return this.running !== undefined;
  }

  /** What is ready. If nothing is, the work starts, and `onSettled` says when to ask again. */
  get(entry: Entry, picture: PictureKind | undefined): Outcome | undefined {
    if (entry.outcome.saved) return entry.outcome;
    const found = this.kept.find((detail) => detail.entry === entry && (!picture || detail.picture === picture));
    if (!found && !this.running) void this.make({ entry, picture });
    return found?.outcome;
  }

  stop(): void {
    this.running?.abort();
  }

  private async make(detail: Detail): Promise<void> {
    this.running = new AbortController();
    const { signal } = this.running;
    let failure: XvadError | undefined;
    try {
      detail.outcome = await this.pool.run(
        { ...detail.entry.job, findCenter: false, points: true, picture: detail.picture },
        signal,
        true,
      );
    } catch (error) {
      failure = asXvadError(error, detail.entry.job.name);
    }
    this.running = undefined;
    // A failure is kept too, or asking again would repeat it without end.
    if (!signal.aborted) this.kept = [detail, ...this.kept.slice(0, KEPT - 1)];
    this.onSettled(signal.aborted ? undefined : failure);
  }
}
