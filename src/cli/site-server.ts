import { existsSync, readFileSync } from 'node:fs';
import type { RequestListener, Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import sirv from 'sirv';
import { CommandError } from './errors.ts';
import { packageRoot } from './locations.ts';

export const DEFAULT_PORT = 4321;
const PORTS_TO_TRY = 20;

export interface ServeOptions {
  /** Without one, the first free port from `firstPort` on. */
  port?: number;
  firstPort?: number;
  host?: string;
  folder?: string;
}

export interface ServedSite {
  server: Server;
  /** Works on this machine. */
  url: string;
  /** The server listens on every interface, under this address. */
  everywhere?: '0.0.0.0' | '::';
  /** The port that it would have taken, had it been free. */
  busyPort?: number;
}

export const siteAddress = (host: string, port: number, base: string): string =>
  `http://${host.includes(':') ? `[${host}]` : host}:${port}${base}`;

/** A site that was built for a sub-path shows it in the address of its own assets. */
const basePathOf = (html: string): string => /="(\/(?:[^"/]+\/)*)_astro\//.exec(html)?.[1] ?? '/';

function siteHandler(folder: string, base: string): RequestListener {
  // In `dev` mode sirv looks files up on each request, so a rebuild needs no restart.
  const files = sirv(folder, { dev: true, etag: true });
  return (request, response) => {
    const url = request.url ?? '/';
    const notFound = (): void => {
      const page = join(folder, '404.html');
      response.writeHead(404, { 'Content-Type': 'text/html; charset=utf-8' });
      response.end(existsSync(page) ? readFileSync(page) : 'Not found');
    };
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { Allow: 'GET, HEAD' }).end();
    } else if (url.startsWith(base)) {
      request.url = url.slice(base.length - 1);
      response.setHeader('X-Content-Type-Options', 'nosniff');
      // A range that sirv cannot satisfy throws; nothing on the site needs one.
      delete request.headers.range;
      files(request, response, notFound);
    } else if (url === '/' || `${url}/` === base) {
      response.writeHead(302, { Location: base }).end();
    } else notFound();
  };
}

function listen(server: Server, port: number, host: string): Promise<string | undefined> {
  return new Promise((resolve) => {
    const fail = (error: NodeJS.ErrnoException): void => resolve(error.code ?? error.message);
    server.once('error', fail).listen(port, host, () => {
      server.off('error', fail);
      resolve(undefined);
    });
  });
}

export async function serveSite({
  port,
  firstPort = DEFAULT_PORT,
  host = '127.0.0.1',
  folder = join(packageRoot, 'dist'),
}: ServeOptions = {}): Promise<ServedSite> {
  const home = join(folder, 'index.html');
  if (!existsSync(home)) {
    throw new CommandError(`There is no built site in ${folder}. Run "npm run build" first.`);
  }
  const base = basePathOf(readFileSync(home, 'utf8'));

  // Imported late, as it would add a fifth to the start of every other command.
  const { createServer } = await import('node:http');
  for (let attempt = 1, tried = port ?? firstPort; ; attempt++, tried++) {
    const server = createServer(siteHandler(folder, base));
    const failure = await listen(server, tried, host);
    if (failure === undefined) {
      const { address, port: taken } = server.address() as AddressInfo;
      const everywhere = address === '0.0.0.0' || address === '::' ? address : undefined;
      const url = siteAddress(everywhere ? '127.0.0.1' : host, taken, base);
      return { server, url, everywhere, busyPort: attempt > 1 ? firstPort : undefined };
    }
    if (failure === 'EADDRINUSE' && port === undefined && attempt < PORTS_TO_TRY) continue;
    const reasons: Record<string, string> = {
      EADDRINUSE: `Port ${tried} is already in use. Choose another with --port.`,
      EACCES: `You may not listen on port ${tried}. Choose one above 1023 with --port.`,
    };
    throw new CommandError(reasons[failure] ?? `Cannot listen on "${host}" (${failure}).`);
  }
}
