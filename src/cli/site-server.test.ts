import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { get } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { serveSite } from './site-server.ts';

async function serve(base) {
  const root = mkdtempSync(join(tmpdir(), 'failbit-serve-'));
  const folder = join(root, 'dist');
  mkdirSync(join(folder, 'lesson'), { recursive: true });
  writeFileSync(join(root, 'private.txt'), 'private');
  writeFileSync(join(folder, 'index.html'), `<link href="${base}_astro/a.css">`);
  writeFileSync(join(folder, 'lesson/index.html'), 'lesson');
  writeFileSync(join(folder, '404.html'), 'lost');
  const { url, server } = await serveSite({ port: 0, folder });
  onTestFinished(() => {
    server.close();
    rmSync(root, { recursive: true });
  });
  return { url, folder, port: server.address().port };
}

test.each(['/', '/course/cpp/'])('serves a site built for %s', async (base) => {
  const { url, port } = await serve(base);
  expect(url).toBe(`http://127.0.0.1:${port}${base}`);
  expect(await (await fetch(`${url}lesson/`)).text()).toBe('lesson');
  expect((await fetch(new URL('/', url))).url).toBe(url);
  const missing = await fetch(`${url}nothing/`);
  expect([missing.status, await missing.text()]).toEqual([404, 'lost']);
});

test.each(['/../private.txt', '/%2e%2e/private.txt', '/%', '/%00'])('refuses %s', async (path) => {
  const { port } = await serve('/');
  const response = await new Promise((resolve) => get({ host: '127.0.0.1', port, path }, resolve));
  expect(response.resume().statusCode).toBe(404);
});

test('says when the port is taken or the site is not built', async () => {
  const { port, folder } = await serve('/');
  await expect(serveSite({ port, folder })).rejects.toThrow(`Port ${port} is already in use`);
  await expect(serveSite({ folder: join(folder, 'none') })).rejects.toThrow(/npm run build/);
});

test('moves on from a busy port, and says which', async () => {
  const { port, folder } = await serve('/');
  const moved = await serveSite({ firstPort: port, folder });
  onTestFinished(() => moved.server.close());
  expect(moved.busyPort).toBe(port);
  expect(moved.server.address().port).toBeGreaterThan(port);
});

test('on every interface, its own URL is the loopback one', async () => {
  const { folder } = await serve('/');
  const { server, ...site } = await serveSite({ port: 0, host: '0.0.0.0', folder });
  onTestFinished(() => server.close());
  expect(site).toEqual({
    url: `http://127.0.0.1:${server.address().port}/`,
    everywhere: '0.0.0.0',
  });
  expect(await (await fetch(`${site.url}lesson/`)).text()).toBe('lesson');
});
