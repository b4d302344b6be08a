import { LIMITS, XvadError } from '@xvad/core';
import { naming } from '@xvad/core/internal';
import { tooLarge } from '@xvad/unpack';
import { type Answer, get } from './transport.js';

export interface DownloadOptions {
  signal?: AbortSignal;
  /** Give up after this long with no data. Default 30 s. */
  timeoutMs?: number;
  /** Further tries after a dropped connection, a time-out or a busy server. Default 4 for a bucket. */
  retries?: number;
  /** The wait before the first of them; it doubles each time. Default 500. */
  backoffMs?: number;
  /** The share of the file that has arrived, where its size is known. */
  onProgress?: (share: number) => void;
}

class PassingFault extends XvadError {}

function refusal({ status, statusText }: Answer): XvadError {
  const answer = `the server answered ${`${status} ${statusText}`.trim()}`;
  return status >= 500 || status === 429 || status === 408
    ? new PassingFault('network', `${answer}; try again later`)
    : new XvadError('network', `${answer}; check the address`);
}

async function tryDownload(url: string, { signal, timeoutMs = 30_000, onProgress }: DownloadOptions): Promise<Blob> {
  const stop = new AbortController();
  const watch = (): ReturnType<typeof setTimeout> =>
    setTimeout(
      () =>
        stop.abort(new PassingFault('network', `the server sent nothing for ${timeoutMs / 1000} s; try again later`)),
      timeoutMs,
    );
  let timer = watch();
  const onData = (received: number, expected: number): void => {
    clearTimeout(timer);
    timer = watch();
    if (Math.max(received, expected) > LIMITS.inputBytes) stop.abort(tooLarge('it is', LIMITS.inputBytes));
    else if (expected) onProgress?.(Math.min(received / expected, 1));
  };
  const forward = (): void => stop.abort();
  signal?.addEventListener('abort', forward);
  try {
    signal?.throwIfAborted();
    const answer = await get(url, stop.signal, onData);
    if (answer.status >= 300) throw refusal(answer);
    return answer.body;
  } catch (error) {
    signal?.throwIfAborted();
    stop.signal.throwIfAborted();
    if (error instanceof XvadError) throw error;
    // Browsers do not say which of these it was.
    const cors = 'location' in globalThis ? ', and that the server allows cross-origin requests (CORS)' : '';
    throw new PassingFault('network', `the server could not be reached; check the connection${cors}`);
  } finally {
    clearTimeout(timer);
    signal?.removeEventListener('abort', forward);
  }
}

export function pause(ms: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    const finish = (): void => {
      clearTimeout(timer);
      signal?.removeEventListener('abort', finish);
      if (signal?.aborted) reject(signal.reason);
      else resolve();
    };
    const timer = setTimeout(finish, signal?.aborted ? 0 : ms);
    signal?.addEventListener('abort', finish);
  });
}

/** Fetches a whole file. It always settles, and its errors name the address. */
export async function download(url: string, options: DownloadOptions = {}): Promise<Blob> {
  const { retries = 0, backoffMs = 500, signal } = options;
  for (let attempt = 0; ; attempt++) {
    try {
      return await tryDownload(url, options);
    } catch (error) {
      if (!(error instanceof PassingFault) || attempt >= retries) throw naming(url, error);
      // Jitter keeps many clients from coming back at one moment.
      await pause(backoffMs * 2 ** attempt * (0.5 + Math.random()), signal);
    }
  }
}
