import { LIMITS } from '@xvad/core';
import type { Caller } from '@xvad/core/internal';
import { checkRadialCount, type RecordContent } from './batches.js';
import { decodeRecord, type RecordTask } from './decode-record.js';
import { tooLarge } from './unpack/byte-sink.js';

/** Another thread that decodes records. */
export type Helper = Caller<RecordTask, RecordContent>;

/** Each helper holds this many records, so that it has work while this thread is busy with its own. */
const QUEUED_PER_HELPER = 3;

/** Lets this thread read its helpers' messages. A timer would wait for milliseconds. */
function nextTurn(): Promise<void> {
  const { setImmediate } = globalThis as { setImmediate?: (callback: () => void) => void };
  return new Promise((resolve) => {
    if (setImmediate) return setImmediate(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** A volume's records, each decoded at most once, by this thread or a helper. */
export class RecordSet {
  /** By record; empty where it has not been decoded. */
  readonly contents: RecordContent[] = [];
  private unpackedBytes = 0;
  private radials = 0;
  private readonly records: readonly Uint8Array[];
  private readonly withReflectivity: boolean;
  private readonly helpers: readonly Helper[];

  constructor(records: readonly Uint8Array[], withReflectivity: boolean, helpers: readonly Helper[]) {
    this.records = records;
    this.withReflectivity = withReflectivity;
    this.helpers = helpers;
  }

  get count(): number {
    return this.records.length;
  }

  async decode(indexes: Iterable<number> = this.records.keys()): Promise<void> {
    const { records, withReflectivity, helpers } = this;
    // The largest go first, so that the threads finish together.
    const queue = [...indexes]
      .filter((index) => !this.contents[index])
      .sort((a, b) => records[a].length - records[b].length);
    const lanes: Promise<void>[] = [];
    const failures: unknown[] = [];
    const drain = async (decode: (record: Uint8Array) => Promise<RecordContent>, leave: number): Promise<void> => {
      try {
        while (queue.length > leave && failures.length === 0) {
          const index = queue.pop() as number;
          this.keep(index, await decode(records[index]));
        }
      } catch (error) {
        failures.push(error);
      }
    };
    for (const helper of helpers) {
      const send = (record: Uint8Array): Promise<RecordContent> => {
        const copy = new Uint8Array(record);
        return helper.call({ record: copy, withReflectivity }, [copy.buffer]);
      };
      // A helper that is still starting is given nothing, so it never holds the volume up.
      void helper.ready.then(() => {
        for (let i = 0; i < QUEUED_PER_HELPER; i++) lanes.push(drain(send, i + 1));
      });
    }
    await drain(async (record) => {
      if (helpers.length > 0) await nextTurn();
      return decodeRecord({ record, withReflectivity });
    }, 0);
    await Promise.all(lanes);
    if (failures.length > 0) throw failures[0];
  }

  private keep(index: number, content: RecordContent): void {
    this.contents[index] = content;
    this.unpackedBytes += content.unpackedBytes;
    this.radials += content.radialCount;
    checkRadialCount(this.radials);
    if (this.unpackedBytes > LIMITS.unpackedBytes) throw tooLarge('it unpacks to', LIMITS.unpackedBytes);
  }
}
