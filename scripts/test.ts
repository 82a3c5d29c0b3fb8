import { spawnSync } from 'node:child_process';
import { browserVersion } from '../tests/support/browser-version.ts';
import { IGNORED_BY, readFolder, runIfStale, type Exclusion } from './cache/index.ts';
import { GCC, reportSkipWithoutGcc } from './gcc.ts';

const LESSONS = 'content/lessons';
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

function lessonsNamedInTests(): unknown {
  const tests = Buffer.concat([...readFolder('tests').values()]).toString();
  return [...readFolder(LESSONS)].filter(([file]) =>
    tests.includes(`/${file.replace(/\.mdx$/, '')}/`),
  );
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
await suite(
  'workbench browser',
  'test:browser -- --project workbench',
  [...IGNORED_BY.browserTests, LESSONS],
  browser,
  lessonsNamedInTests(),
);
reportSkipWithoutGcc('the course and the core');
console.log('All tests passed.');
