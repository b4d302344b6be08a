import { readdirSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, extname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { XvadError } from '@xvad/core';
import { messageOf } from '@xvad/core/internal';
import { readBytes } from './files.js';
import type { Input } from './inputs.js';

const HOST = '127.0.0.1';
const DEFAULT_PORT = 8823;
/** The build puts the viewer beside the bundle. */
const VIEWER_FOLDER = fileURLToPath(new URL('../viewer/', import.meta.url));
const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
};

/** Everything that may be served, by its exact path. No request ever becomes a path on disk. */
export class Routes {
  private readonly readers = new Map<string, () => Promise<Uint8Array | string>>();

  constructor() {
    for (const name of readdirSync(VIEWER_FOLDER))
      this.readers.set(`/${name}`, () => readBytes(join(VIEWER_FOLDER, name)));
  }

  /** Returns the input's address. Chunks joined end to end are a whole volume. */
  addInput({ name, paths }: Input): string {
    const address = `inputs/${this.readers.size}/${basename(name).replace(/[^\w.-]/g, '_')}`;
    const read = async (): Promise<Uint8Array> => Buffer.concat(await Promise.all(paths.map(readBytes)));
    // Standard input can be read only once.
    const piped = paths.includes('-') ? read() : undefined;
    this.readers.set(`/${address}`, () => piped ?? read());
    return address;
  }

  addJson(path: string, value: unknown): void {
    this.readers.set(path, async () => JSON.stringify(value));
  }

  get(path: string): Promise<Uint8Array | string> | undefined {
    return this.readers.get(path)?.();
  }
}

function listen(server: Server, port: number): Promise<void> {
  return new Promise((resolve, reject) => server.once('error', reject).listen(port, HOST, resolve));
}

/** Serves on loopback until the process ends. Resolves to the address. */
export async function serveViewer(routes: Routes, port: number | undefined): Promise<string> {
  const server = createServer(async (request, response) => {
    // Another site can point its own name at this machine; its pages then send that name.
    const local = /^(127\.0\.0\.1|localhost)(:\d+)?$/.test(request.headers.host ?? '');
    if (!local || !['GET', 'HEAD'].includes(request.method ?? ''))
      return void response.writeHead(local ? 405 : 403).end();
    const path = (request.url ?? '').split('?')[0].replace(/^\/$/, '/index.html');
    const body = await routes.get(path)?.catch(() => undefined);
    if (body === undefined) return void response.writeHead(404).end();
    const type = path.startsWith('/inputs/') ? undefined : TYPES[extname(path)];
    const headers = {
      'content-length': Buffer.byteLength(body),
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
    };
    response.writeHead(200, { 'content-type': type ?? 'application/octet-stream', ...headers }).end(body);
  });
  try {
    await listen(server, port ?? DEFAULT_PORT).catch((error) =>
      port === undefined ? listen(server, 0) : Promise.reject(error),
    );
  } catch (error) {
    throw new XvadError('io', `port ${port}: cannot listen (${messageOf(error)}); choose another with --port`);
  }
  return `http://${HOST}:${(server.address() as AddressInfo).port}/`;
}
