import { readdirSync } from 'node:fs';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { basename, extname, join } from 'node:path';
import { pipeline } from 'node:stream/promises';
import { fileURLToPath } from 'node:url';
import { XvadError } from '@xvad/core';
import { messageOf } from '@xvad/core/internal';
import { checkAddress, type Input, Opener, partsOf, type Readable, sourceOf } from '@xvad/pipeline/internal';
import { openFile } from './files.js';
import { type Place, rereadable } from './inputs.js';
import { report } from './report.js';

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

/** Joined end to end, these are one file, as a volume's chunks are. */
type Body = Readable[];

/** An archive can be far larger than memory, so it is sent a piece at a time. */
async function* piecesOf(body: Body): AsyncGenerator<Uint8Array> {
  for (const part of body) yield* partsOf(part);
}

/** Everything that may be served, by its exact path. No request ever becomes a path on disk. */
export class Routes {
  private readonly readers = new Map<string, () => Promise<Body>>();
  private inputCount = 0;

  constructor() {
    for (const name of readdirSync(VIEWER_FOLDER))
      this.readers.set(`/${name}`, async () => [openFile(join(VIEWER_FOLDER, name))]);
  }

  /** Gives the input's address, or throws if it is a file that cannot be read. */
  async addInput({ name, parts }: Input<Place>): Promise<string> {
    const address = `inputs/${this.inputCount++}/${basename(name.replace(/^(http.*?)\?.*/, '$1')).replace(/[^\w.-]/g, '_')}`;
    const places = await Promise.all(parts.map(rereadable));
    for (const place of places) if (typeof place === 'string') checkAddress(place);
    // The page cannot fetch from a server that sends no CORS headers, but this process can.
    const open = (place: Place): Promise<Readable> => new Opener().open(place, { anySize: true });
    this.readers.set(`/${address}`, () => Promise.all(places.map(open)));
    return address;
  }

  addJson(path: string, value: unknown): void {
    this.readers.set(path, async () => [sourceOf(Buffer.from(JSON.stringify(value)))]);
  }

  get(path: string): Promise<Body> | undefined {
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
    const body = await routes.get(path)?.catch((error) => report(messageOf(error)));
    if (!body) return void response.writeHead(404).end();
    const type = path.startsWith('/inputs/') ? undefined : TYPES[extname(path)];
    const size = body.reduce((sum, part) => sum + ('size' in part ? part.size : NaN), 0);
    const headers = {
      ...(size >= 0 && { 'content-length': size }),
      'cache-control': 'no-store',
      'x-content-type-options': 'nosniff',
    };
    response.writeHead(200, { 'content-type': type ?? 'application/octet-stream', ...headers });
    // The page says so if this breaks off.
    await pipeline(piecesOf(body), response).catch(() => undefined);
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
