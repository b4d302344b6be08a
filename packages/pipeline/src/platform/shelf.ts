import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import type { Entry } from '../work/job.js';

/** This many scans, at some 300 kB each, are not worth a file. */
const KEPT_IN_MEMORY = 40;

/**
 * A storm's scans wait for their turn in time, which is not known until every input has been read. In a long job they wait
 * in a temporary file, so that memory stays flat whatever the order of the inputs.
 */
export class Shelf {
  private count = 0;
  private size = 0;
  private file?: number;

  hold(entry: Entry): Entry {
    const { pending, ...outcome } = entry.outcome;
    if (this.count++ < KEPT_IN_MEMORY) return entry;
    const bytes = serialize(pending);
    const [start, length] = [this.size, bytes.length];
    try {
      this.file ??= Shelf.open();
      if (writeSync(this.file, bytes, 0, length, start) < length) return entry;
    } catch {
      // With no room on disk, memory will have to do.
      return entry;
    }
    this.size += length;
    return { ...entry, outcome: Object.defineProperty(outcome, 'pending', { get: this.reader(start, length) }) };
  }

  close(): void {
    if (this.file !== undefined) closeSync(this.file);
    this.file = undefined;
  }

  /** Made apart from `hold`, so that it keeps none of that call's data alive. */
  private reader(start: number, length: number): () => unknown {
    return () => {
      const bytes = Buffer.allocUnsafeSlow(length);
      readSync(this.file as number, bytes, 0, length, start);
      return deserialize(bytes);
    };
  }

  /** Its name is removed at once, so that nothing is left behind however the command ends. */
  private static open(): number {
    const folder = mkdtempSync(join(tmpdir(), 'xvad-'));
    const file = openSync(join(folder, 'scans'), 'w+', 0o600);
    rmSync(folder, { recursive: true, force: true });
    return file;
  }
}
