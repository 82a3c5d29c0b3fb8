import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

export function findOnPath(names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names
    .flatMap((name) => folders.map((folder) => join(folder, name + suffix)))
    .find(existsSync);
}

/** Undefined means that Playwright should use the browser it downloads itself. */
export function findChromium(): string | undefined {
  return (
    process.env.FAILBIT_CHROMIUM ?? findOnPath(['chromium', 'chromium-browser', 'google-chrome'])
  );
}

export const CHROMIUM_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  // Each new window would load its address bar's pop-ups, which costs more than most tests.
  '--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,PaintHolding',
];

/** Prefers the headless shell, which has no window to draw and so opens a page sooner. */
export function chromiumForTests(): { executablePath: string | undefined; args: string[] } {
  const shell = process.env.FAILBIT_CHROMIUM ? undefined : findOnPath(['chromium-headless-shell']);
  if (!shell) return { executablePath: findChromium(), args: CHROMIUM_FLAGS };
  // Debian's build lacks the signal handler that turns a WebAssembly access out of bounds into an error.
  return {
    executablePath: shell,
    args: [...CHROMIUM_FLAGS, '--js-flags=--wasm-enforce-bounds-checks'],
  };
}

export function findFirefox(): string | undefined {
  return process.env.FAILBIT_FIREFOX ?? findOnPath(['firefox-esr', 'firefox']);
}
