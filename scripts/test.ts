import { spawnSync } from 'node:child_process';
import { COURSE_WIDE } from '../playwright.config.ts';
import { browserVersion } from '../tests/support/browser-version.ts';
import {
  codeOf,
  fingerprint,
  IGNORED_BY,
  isCached,
  readFolder,
  runIfStale,
  store,
  type Exclusion,
} from './cache/index.ts';
import { GCC, reportSkipWithoutGcc } from './gcc.ts';

const LESSONS = 'content/lessons';
const SPEC_PASSED = 'steps/spec-passed';
const MACHINE = [process.version, GCC?.build, process.env.CI];

function npmRun(script: string): void {
  const { status } = spawnSync(`npm run ${script}`, { shell: true, stdio: 'inherit' });
  if (status === 0) return;
  console.error(`npm run ${script} failed.`);
  process.exit(1);
}

/** Runs a suite unless it has passed here on exactly these files. */
function suite(
  name: string,
  script: string,
  ignored: Exclusion[],
  ...more: unknown[]
): Promise<void> {
  const inputs = [MACHINE, more, readFolder('.', ignored)];
  return runIfStale({ name: `result of the ${name} tests`, inputs }, () => npmRun(script));
}

/** Runs each file of the workbench's tests unless it has passed with the lessons that it names. */
async function workbenchSuite(browser: unknown): Promise<void> {
  const files = readFolder('.', [...IGNORED_BY.browserTests, LESSONS]);
  const shared = fingerprint([MACHINE, browser, files]);
  const lessons = [...readFolder(LESSONS)];
  const stale = new Map<string, unknown>();
  for (const file of readFolder('tests').keys()) {
    if (!file.endsWith('.spec.ts') || COURSE_WIDE.test(file)) continue;
    const code = (await codeOf(`tests/${file}`)).join();
    const named = lessons.filter(([lesson]) => code.includes(`/${lesson.replace(/\.mdx$/, '')}/`));
    const inputs = [shared, file, named];
    if (!isCached(SPEC_PASSED, inputs)) stale.set(`tests/${file}`, inputs);
  }
  if (stale.size === 0) return console.log('The workbench browser tests are up to date.');
  npmRun(`test:browser -- ${[...stale.keys()].join(' ')} --project workbench`);
  for (const inputs of stale.values()) store(SPEC_PASSED, inputs);
}

// One after another, since each keeps two cores busy.
npmRun('build');
await suite('engine unit', 'test:unit -- --project engine', IGNORED_BY.engineTests);
await suite('command unit', 'test:unit -- --project command', IGNORED_BY.commandTests);
await suite('site unit', 'test:unit -- --project site', IGNORED_BY.siteTests);
npmRun('content');
npmRun('pretest:browser');
const browser = await browserVersion();
await suite('course browser', 'test:browser -- --project course', IGNORED_BY.browserTests, browser);
await workbenchSuite(browser);
reportSkipWithoutGcc('the course and the core');
console.log('All tests passed.');
