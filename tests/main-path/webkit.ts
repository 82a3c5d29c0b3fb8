// WebKitGTK, through plain WebDriver. It has no headless mode, so it gets a screen of its own.
import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findOnPath } from '../support/browsers.ts';
import { eventually, PATIENCE, type Browser, type Engine } from './browser.ts';

const [driverPath, xvfbPath] = [findOnPath(['WebKitWebDriver']), findOnPath(['Xvfb'])];

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

async function send(url: string, body?: object) {
  const response = await fetch(url, {
    method: body ? 'POST' : 'GET',
    body: JSON.stringify(body),
    signal: AbortSignal.timeout(PATIENCE),
  });
  const { value } = await response.json();
  if (!response.ok) throw new Error(`WebDriver: ${value.error}: ${value.message}`);
  return value;
}

/** Signals the process and all that it started, which share its group. */
function stopGroup({ pid }: ChildProcess, signal: NodeJS.Signals): void {
  try {
    process.kill(-pid!, signal);
  } catch {
    // They have all ended.
  }
}

async function launch(): Promise<Browser> {
  const home = mkdtempSync(join(tmpdir(), 'failbit-webkit-'));
  const cleanUps = [() => rmSync(home, { recursive: true, force: true, maxRetries: 10 })];
  const close = () => cleanUps.splice(0).forEach((cleanUp) => cleanUp());
  process.once('exit', close);

  // Asks for reduced motion. Without a GPU, a spinner takes more processor time than the compiler.
  for (const gtk of ['gtk-3.0', 'gtk-4.0']) {
    const folder = join(home, '.config', gtk);
    mkdirSync(folder, { recursive: true });
    writeFileSync(join(folder, 'settings.ini'), '[Settings]\ngtk-enable-animations=false\n');
  }

  // With -displayfd it takes a free display, and prints the number once it is ready.
  const screen = spawn(xvfbPath!, '-displayfd 1 -nolisten tcp -screen 0 1280x1000x24'.split(' '), {
    detached: true,
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  cleanUps.unshift(() => stopGroup(screen, 'SIGTERM'));
  const [display] = await Promise.race([once(screen.stdout, 'data'), once(screen, 'exit')]);
  if (!Buffer.isBuffer(display)) throw new Error('Xvfb did not start.');

  const port = await freePort();
  const driver = spawn(driverPath!, [`--port=${port}`], {
    detached: true,
    stdio: 'ignore',
    env: {
      PATH: process.env.PATH,
      HOME: home,
      DISPLAY: `:${String(display).trim()}`,
      // No desktop services and no GPU are needed, and looking for them leaves daemons behind.
      DBUS_SESSION_BUS_ADDRESS: 'disabled:',
      NO_AT_BRIDGE: '1',
      WEBKIT_DISABLE_COMPOSITING_MODE: '1',
      // On two cores one thread compiles all WebAssembly. While it optimises Clang, a program that
      // waits for it can pass its time limit.
      JSC_useOMGJIT: 'false',
    },
  });
  cleanUps.unshift(() => stopGroup(driver, 'SIGKILL'));
  const root = `http://127.0.0.1:${port}`;
  await eventually(() => send(`${root}/status`));

  const timeouts = { script: PATIENCE, pageLoad: PATIENCE };
  const { sessionId, capabilities } = await send(`${root}/session`, {
    capabilities: { alwaysMatch: { timeouts } },
  });
  const session = `${root}/session/${sessionId}`;
  return {
    version: `WebKitGTK ${capabilities.browserVersion}`,
    goto: (url) => send(`${session}/url`, { url }),
    reload: () => send(`${session}/refresh`, {}),
    evaluate: (expression) =>
      send(`${session}/execute/sync`, { script: `return ${expression}`, args: [] }),
    close: async () => close(),
  };
}

export const webkit: Engine = {
  name: 'WebKit',
  missing:
    driverPath && xvfbPath
      ? undefined
      : 'install WebKitWebDriver and Xvfb (on Debian, webkit2gtk-driver and xvfb)',
  launch,
};
