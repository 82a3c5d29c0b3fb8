// Takes `firefox` or `webkit`. With neither it runs both, and skips one that is not installed.
import { existsSync } from 'node:fs';
import { startStaticHost } from '../support/static-host.ts';
import type { Engine } from './browser.ts';
import { firefox } from './firefox.ts';
import { mainPath } from './steps.ts';
import { webkit } from './webkit.ts';

const ENGINES: Record<string, Engine> = { webkit, firefox };

function fail(message: string): never {
  console.error(message);
  process.exit(1);
}

async function walk(engine: Engine, site: string): Promise<void> {
  const browser = await engine.launch();
  console.log(`The main path in ${browser.version}`);
  try {
    for (const [name, step] of Object.entries(mainPath(browser, site))) {
      console.log(`  ${name}`);
      await step();
    }
    console.log(`The main path passed in ${engine.name}.`);
  } catch (error) {
    const text = await browser.evaluate('document.querySelector("main").innerText').catch(String);
    console.error(`That step failed in ${engine.name}. The page says:\n${text}\n`, error);
    process.exitCode = 1;
  } finally {
    await browser.close();
  }
}

// Exiting, unlike dying of the signal, runs the handlers that stop the browsers.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.once(signal, () => process.exit(1));

const named = process.argv.slice(2);
if (!existsSync('dist/index.html')) fail('There is no built site. Run "npm run build" first.');
const host = await startStaticHost('dist');
for (const id of named.length > 0 ? named : Object.keys(ENGINES)) {
  const engine = ENGINES[id] ?? fail(`"${id}" is neither webkit nor firefox.`);
  if (!engine.missing) await walk(engine, host.url);
  else if (named.length > 0 || process.env.FAILBIT_REQUIRE_BROWSERS) {
    fail(`Cannot run the main path in ${engine.name}: ${engine.missing}.`);
  } else console.error(`SKIPPED the main path in ${engine.name}: ${engine.missing}.`);
}
host.stop();
