import { defineConfig } from '@playwright/test';
import { chromiumForTests } from '../support/browsers.ts';

export default defineConfig({
  testMatch: 'from-last-release.ts',
  timeout: 600_000,
  expect: { timeout: 90_000 },
  reporter: 'list',
  use: { launchOptions: chromiumForTests() },
});
