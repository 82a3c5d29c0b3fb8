import { chromium } from '@playwright/test';
import { chromiumForTests } from './browsers.ts';

/** Asks the running browser, since on Windows `--version` prints nothing. */
export async function browserVersion(): Promise<string> {
  const options = chromiumForTests();
  const browser = await chromium.launch(options);
  const version = browser.version();
  await browser.close();
  return `${options.executablePath} ${version}`;
}
