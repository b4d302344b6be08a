export interface Answer {
  status: number;
  statusText: string;
  body: Blob;
}

/** One GET. It rejects if the connection fails or `signal` aborts. `expected` is 0 where the size is unknown. */
type Transport = (
  url: string,
  signal: AbortSignal,
  onData: (received: number, expected: number) => void,
  isFresh?: boolean,
) => Promise<Answer>;

const withFetch: Transport = async (url, signal, onData, isFresh) => {
  const { status, statusText, headers, body } = await fetch(url, { signal, ...(isFresh && { cache: 'no-cache' }) });
  const reader = body?.getReader();
  const parts: BlobPart[] = [];
  let received = 0;
  for (let part = await reader?.read(); part && !part.done; part = await reader?.read()) {
    parts.push(part.value);
    received += part.value.length;
    onData(received, Number(headers.get('content-length')));
    signal.throwIfAborted();
  }
  return { status, statusText, body: new Blob(parts) };
};

/** In a page, `fetch` can report progress only by passing every byte through the main thread, which stalls it. */
const withRequest: Transport = (url, signal, onData) =>
  new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const request = new XMLHttpRequest();
    request.open('GET', url);
    request.responseType = 'blob';
    request.onprogress = ({ loaded, total }) => onData(loaded, total);
    request.onloadend = () => {
      const { status, statusText, response: body } = request;
      if (status === 0) reject(new Error('no answer'));
      else resolve({ status, statusText, body });
    };
    signal.addEventListener('abort', () => request.abort());
    request.send();
  });

/** Only `fetch` can get past a browser's cache without a header, which would need a CORS preflight. */
export const get: Transport = (...args) =>
  (typeof XMLHttpRequest === 'undefined' || args[3] ? withFetch : withRequest)(...args);
