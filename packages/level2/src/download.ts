import { LIMITS, XvadError } from '@xvad/core';
import { naming } from '@xvad/core/internal';
import { tooLarge } from './unpack/byte-sink.js';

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

function refusal({ status, statusText }: Response): XvadError {
  const answer = `the server answered ${`${status} ${statusText}`.trim()}`;
  return status >= 500 || status === 429 || status === 408
    ? new PassingFault('network', `${answer}; try again later`)
    : new XvadError('network', `${answer}; check the address`);
}

async function tryDownload(
  url: string,
  { signal, timeoutMs = 30_000, onProgress }: DownloadOptions,
): Promise<Uint8Array[]> {
  const silence = new AbortController();
  const watch = (): ReturnType<typeof setTimeout> => setTimeout(() => silence.abort(), timeoutMs);
  let timer = watch();
  try {
    const response = await fetch(url, { signal: signal ? AbortSignal.any([signal, silence.signal]) : silence.signal });
    if (!response.ok) throw refusal(response);
    const expected = Number(response.headers.get('content-length'));
    const reader = response.body?.getReader();
    const parts: Uint8Array[] = [];
    let received = 0;
    for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
      clearTimeout(timer);
      timer = watch();
      parts.push(part.value);
      received += part.value.length;
      if (Math.max(received, expected) > LIMITS.inputBytes) throw tooLarge('it is', LIMITS.inputBytes);
      if (expected) onProgress?.(Math.min(received / expected, 1));
    }
    return parts;
  } catch (error) {
    signal?.throwIfAborted();
    if (error instanceof XvadError) throw error;
    if (silence.signal.aborted)
      throw new PassingFault('network', `the server sent nothing for ${timeoutMs / 1000} s; try again later`);
    // Browsers do not say which of these it was.
    const cors = 'location' in globalThis ? ', and that the server allows cross-origin requests (CORS)' : '';
    throw new PassingFault('network', `the server could not be reached; check the connection${cors}`);
  } finally {
    clearTimeout(timer);
    silence.abort();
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
      return new Blob((await tryDownload(url, options)) as BlobPart[]);
    } catch (error) {
      if (!(error instanceof PassingFault) || attempt >= retries) throw naming(url, error);
      // Jitter keeps many clients from coming back at one moment.
      await pause(backoffMs * 2 ** attempt * (0.5 + Math.random()), signal);
    }
  }
}
