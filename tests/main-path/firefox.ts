// Playwright drives only its own build of Firefox, so this uses WebDriver BiDi on a stock one.
import puppeteer from 'puppeteer-core';
import { findFirefox } from '../support/browsers.ts';
import { PATIENCE, type Engine } from './browser.ts';

const executablePath = findFirefox();

export const firefox: Engine = {
  name: 'Firefox',
  missing: executablePath ? undefined : 'install Firefox, or set FAILBIT_FIREFOX to its path',
  async launch() {
    const browser = await puppeteer.launch({
      browser: 'firefox',
      executablePath,
      timeout: PATIENCE,
      protocolTimeout: PATIENCE,
      defaultViewport: { width: 1280, height: 900 },
    });
    const page = await browser.newPage();
    page.setDefaultTimeout(PATIENCE);
    return {
      version: await browser.version(),
      goto: (url) => page.goto(url),
      reload: () => page.reload(),
      evaluate: (expression) => page.evaluate(expression),
      close: () => browser.close(),
    };
  },
};
