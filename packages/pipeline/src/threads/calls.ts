import { type ErrorCode, XvadError } from '@xvad/core';
import { messageOf } from '@xvad/core/internal';

/** What a web worker, its own scope and a message port in Node or a browser have in common. */
export interface Port {
  postMessage(message: unknown, transfer: never[]): void;
  // biome-ignore lint/suspicious/noExplicitAny: Node and the DOM type this event differently
  addEventListener(type: 'message', listener: (event: any) => void): void;
}

type Reply = { id: number; value: unknown } | { id: number; code?: ErrorCode; message: string } | 'ready';

/** Answers the calls that a `Caller` makes on the other end. `buffersOf` names what to move instead of copying. */
export function answerCalls<Request, Value = unknown>(
  port: Port,
  handle: (request: Request) => Value | Promise<Value>,
  buffersOf?: (value: Value) => ArrayBufferLike[],
): void {
  port.addEventListener('message', async ({ data: { id, request } }) => {
    // Both ends of a port can make calls, so replies pass here too.
    if (request === undefined) return;
    try {
      const value = await handle(request);
      port.postMessage({ id, value }, (buffersOf?.(value) ?? []) as never[]);
    } catch (error) {
      port.postMessage(
        { id, code: error instanceof XvadError ? error.code : undefined, message: messageOf(error) },
        [],
      );
    }
  });
}

/** The same for a thread that has just started, and says so. */
export const serveCalls: typeof answerCalls = (port, ...rest) => {
  answerCalls(port, ...rest);
  port.postMessage('ready', []);
};

/** Calls into another thread. Whoever owns that thread must call `fail` when it dies, so that no call hangs. */
export class Caller<Request, Value> {
  /** Resolves once the other end is running; never, if it cannot start. */
  readonly ready: Promise<void>;
  private readonly port: Port;
  private readonly waiting = new Map<number, { resolve(value: Value): void; reject(error: unknown): void }>();
  private lastId = 0;
  private failure?: unknown;

  constructor(port: Port) {
    this.port = port;
    this.ready = new Promise((resolve) => {
      port.addEventListener('message', ({ data }: { data: Reply }) => {
        if (data === 'ready') return resolve();
        if (!data || 'request' in data) return;
        const call = this.waiting.get(data.id);
        this.waiting.delete(data.id);
        if (call && 'value' in data) call.resolve(data.value as Value);
        else if (call && 'message' in data)
          call.reject(data.code ? new XvadError(data.code, data.message) : new Error(data.message));
      });
    });
  }

  call(request: Request, transfer: unknown[] = []): Promise<Value> {
    return new Promise((resolve, reject) => {
      if (this.failure) throw this.failure;
      this.waiting.set(++this.lastId, { resolve, reject });
      this.port.postMessage({ id: this.lastId, request }, transfer as never[]);
    });
  }

  /** Rejects every call, waiting or still to come. */
  fail(error: unknown): void {
    this.failure ??= error;
    for (const { reject } of this.waiting.values()) reject(this.failure);
    this.waiting.clear();
  }
}
