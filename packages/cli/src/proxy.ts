import { BlockList, isIP } from 'node:net';
import { XvadError } from '@xvad/core';
import type { Dispatcher } from 'undici';
import { usageError } from './command.js';

/** In curl's order. It has no `HTTP_PROXY`, and no `http_proxy` for https, so those come last. */
const VARIABLES: Record<string, string[]> = {
  'http:': ['http_proxy', 'HTTP_PROXY', 'all_proxy', 'ALL_PROXY'],
  'https:': ['https_proxy', 'HTTPS_PROXY', 'all_proxy', 'ALL_PROXY', 'http_proxy', 'HTTP_PROXY'],
};

/** The proxy for a scheme. A catch-all that is SOCKS is for other programs, and is passed over. */
function proxyFor(scheme: string): string | undefined {
  const name = VARIABLES[scheme]?.find(
    (each) => process.env[each] && !/^all_proxy=socks/i.test(`${each}=${process.env[each]}`),
  );
  const address = name && process.env[name]?.replace(/^(?!\w+:\/\/)/, 'http://');
  // The value is not quoted, since it can hold a password.
  if (address && !(/^https?:/i.test(address) && URL.canParse(address)))
    throw usageError(`${name} is not an http or https address, such as http://proxy.example:8080`);
  return address;
}

function isInRange(host: string, range: string): boolean {
  const [base, bits] = range.replace(/[[\]]/g, '').split('/');
  const [family, most] = isIP(base) === 6 ? (['ipv6', 128] as const) : (['ipv4', 32] as const);
  if (isIP(base) !== isIP(host) || !/^\d*$/.test(bits ?? '') || Number(bits) > most) return false;
  const list = new BlockList();
  list.addSubnet(base, Number(bits || most), family);
  return list.check(host, family);
}

/** `no_proxy` lists domains, addresses and ranges such as `10.0.0.0/8`, each with a port or without. */
function isExempt({ hostname, port, protocol }: URL): boolean {
  const host = hostname.replace(/[[\]]|\.$/g, '');
  const entries = (process.env.no_proxy || process.env.NO_PROXY || '').toLowerCase().match(/[^\s,]+/g) ?? [];
  return entries.some((entry) => {
    const [, name, ownPort] = /^([^:]*|\[.*\]):(\d+)$/.exec(entry) ?? [entry, entry];
    if (ownPort && ownPort !== (port || (protocol === 'https:' ? '443' : '80'))) return false;
    if (name === '*') return true;
    return isIP(host) ? isInRange(host, name) : `.${host}`.endsWith(`.${name.replace(/^\*?\.|\.$/g, '')}`);
  });
}

/** A proxy's refusal lies deep in the causes, and would pass for a server that cannot be reached. */
function explain(error: Error): never {
  for (let cause: unknown = error; cause instanceof Error; cause = cause.cause) {
    const status = /^Proxy [\w ]+\((4\d\d)\)/.exec(cause.message)?.[1];
    const cure = status === '407' ? 'put a name and password in its address' : 'check that it allows this server';
    if (status) throw new XvadError('network', `the proxy answered ${status}; ${cure}`);
  }
  throw error;
}

async function fetchByProxy(): Promise<typeof fetch> {
  const { Agent, ProxyAgent, fetch: fetchThrough } = await import('undici');
  // Only https goes by CONNECT, which Squid denies for other ports.
  const agents = new Map(
    Object.keys(VARIABLES).map((scheme) => {
      const uri = proxyFor(scheme);
      return [scheme, uri ? new ProxyAgent({ uri, proxyTunnel: false }) : undefined];
    }),
  );
  // It chooses for each request, since a redirect can lead to another host.
  const dispatcher = new Agent().compose((direct): Dispatcher['dispatch'] => (request, handler) => {
    const url = new URL(request.origin ?? '');
    const agent = isExempt(url) ? undefined : agents.get(url.protocol);
    return agent ? agent.dispatch(request, handler) : direct(request, handler);
  });
  return ((url: string, init?: object) => fetchThrough(url, { ...init, dispatcher })) as unknown as typeof fetch;
}

/** Node's own `fetch` ignores the proxy variables. The library that heeds them loads with the first request. */
export function heedProxy(): void {
  if (!VARIABLES['https:'].some((name) => process.env[name])) return;
  let loading: Promise<typeof fetch> | undefined;
  globalThis.fetch = async (...request) => {
    loading ??= fetchByProxy();
    return (await loading)(...request).catch(explain);
  };
}
