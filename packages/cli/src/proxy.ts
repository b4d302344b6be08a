import { XvadError } from '@xvad/core';
import { usageError } from './command.js';

const VARIABLES = ['HTTPS_PROXY', 'https_proxy', 'HTTP_PROXY', 'http_proxy'];

/** A proxy's refusal lies deep in the causes, and would pass for a server that cannot be reached. */
function explain(error: Error): never {
  for (let cause: unknown = error; cause instanceof Error; cause = cause.cause) {
    const status = /^Proxy response \((4\d\d)\)/.exec(cause.message)?.[1];
    const cure = status === '407' ? 'put a name and password in HTTPS_PROXY' : 'check that it allows this server';
    if (status) throw new XvadError('network', `the proxy answered ${status}; ${cure}`);
  }
  throw error;
}

/** Node's own `fetch` ignores the proxy variables. The library that heeds them loads with the first request. */
export function heedProxy(): void {
  const named = VARIABLES.filter((name) => process.env[name]);
  if (named.length === 0) return;
  let loading: Promise<typeof fetch> | undefined;
  const load = async (): Promise<typeof fetch> => {
    const { EnvHttpProxyAgent, fetch: fetchThrough } = await import('undici');
    const [httpsProxy, httpProxy] = [/^https/i, /^http_/i].map((pattern) => {
      const name = named.find((each) => pattern.test(each));
      const address = name && process.env[name]?.replace(/^(?!\w+:\/\/)/, 'http://');
      // The value is not quoted, since it can hold a password.
      if (address && !(/^https?:/i.test(address) && URL.canParse(address)))
        throw usageError(`${name} is not an http or https address, such as http://proxy.example:8080`);
      return address;
    });
    const dispatcher = new EnvHttpProxyAgent({ httpsProxy, httpProxy });
    return ((url: string, init?: object) => fetchThrough(url, { ...init, dispatcher })) as unknown as typeof fetch;
  };
  globalThis.fetch = async (...request) => {
    loading ??= load();
    return (await loading)(...request).catch(explain);
  };
}
