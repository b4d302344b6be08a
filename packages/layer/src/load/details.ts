import type { XvadError } from '@xvad/core';
import { asXvadError, type Entry, type Outcome, type PictureKind, type Pool, type Task } from '@xvad/pipeline/internal';
import type { Picture } from '../work/picture.js';

/** Enough for a short loop to play from memory, at about 4 MB each. */
const KEPT = 16;

interface Detail {
  entry: Entry;
  picture?: PictureKind;
  outcome?: Outcome<Picture>;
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
  get(entry: Entry, picture: PictureKind | undefined): Outcome<Picture> | undefined {
    const { outcome, task } = entry;
    if (outcome.saved || !task) return outcome as Outcome<Picture>;
    const found = this.kept.find((detail) => detail.entry === entry && (!picture || detail.picture === picture));
    if (!found && !this.running) void this.make({ entry, picture }, task);
    return found?.outcome;
  }

  stop(): void {
    this.running?.abort();
  }

  private async make(detail: Detail, task: Task): Promise<void> {
    this.running = new AbortController();
    const { signal } = this.running;
    let failure: XvadError | undefined;
    try {
      const request = { ...task.request, findCenter: false, picture: detail.picture };
      request.options = { ...request.options, points: true };
      const answer = await this.pool.run({ ...task, request, fit: detail.entry.outcome.fit, alone: true }, signal);
      if ('outcome' in answer) detail.outcome = answer.outcome as Outcome<Picture>;
    } catch (error) {
      failure = asXvadError(error, task.name);
    }
    this.running = undefined;
    // A failure is kept too, or asking again would repeat it without end.
    if (!signal.aborted) this.kept = [detail, ...this.kept.slice(0, KEPT - 1)];
    this.onSettled(signal.aborted ? undefined : failure);
  }
}
