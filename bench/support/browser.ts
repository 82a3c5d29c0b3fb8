import { chromium, type BrowserContext, type Page } from '@playwright/test';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import sirv from 'sirv';
import { CHROMIUM_FLAGS, findChromium } from '../../tests/support/browsers.ts';

export interface Visit {
  page: Page;
  /** Bytes that the server has sent so far for paths that match. It compresses nothing. */
  bytesSent(paths: RegExp): number;
  /** The tab's resident memory and its peak, in MB. NaN where there is no /proc. */
  memory(): Promise<{ resident: number; peak: number }>;
}

async function tabMemory(context: BrowserContext): ReturnType<Visit['memory']> {
  const session = await context.browser()?.newBrowserCDPSession();
  const { processInfo = [] } = (await session?.send('SystemInfo.getProcessInfo')) ?? {};
  const megabytes = (pid: number, field: string): number => {
    try {
      const status = readFileSync(`/proc/${pid}/status`, 'utf8');
      return (Number(new RegExp(`${field}:\\s*(\\d+)`).exec(status)?.[1]) * 1024) / 1e6;
    } catch {
      return NaN;
    }
  };
  const tabs = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(({ id }) => ({ resident: megabytes(id, 'VmRSS'), peak: megabytes(id, 'VmHWM') }));
  return tabs.toSorted((a, b) => b.peak - a.peak)[0] ?? { resident: NaN, peak: NaN };
}

/**
 * Serves the built site, and `extraFiles` beside it. Each visit starts Chromium anew on the same
 * profile, so a second one finds what the first has stored.
 */
export async function withSite<T>(
  use: (visit: <R>(browse: (visit: Visit) => Promise<R>) => Promise<R>) => Promise<T>,
  extraFiles: Record<string, { type: string; body: Uint8Array | string }> = {},
  serviceWorkers: 'allow' | 'block' = 'block',
): Promise<T> {
  let sent: [path: string, bytes: number][] = [];
  const site = sirv('dist', { dev: true });
  const server = createServer((request, response) => {
    const path = request.url ?? '';
    const before = request.socket.bytesWritten;
    response.on('finish', () => sent.push([path, request.socket.bytesWritten - before]));
    const extra = extraFiles[path];
    if (extra) response.setHeader('Content-Type', extra.type).end(extra.body);
    else site(request, response);
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const profile = mkdtempSync(join(tmpdir(), 'failbit-bench-'));
  try {
    return await use(async (browse) => {
      sent = [];
      const context = await chromium.launchPersistentContext(profile, {
        executablePath: findChromium(),
        args: CHROMIUM_FLAGS,
        // Pages that are kept for the Back button count towards a learner's memory.
        ignoreDefaultArgs: ['--disable-back-forward-cache'],
        baseURL: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
        serviceWorkers,
      });
      try {
        return await browse({
          page: await context.newPage(),
          bytesSent: (paths) =>
            sent.reduce((sum, [path, n]) => sum + (paths.test(path) ? n : 0), 0),
          memory: () => tabMemory(context),
        });
      } finally {
        await context.close();
      }
    });
  } finally {
    server.close();
    rmSync(profile, { recursive: true });
  }
}
