import { spawnSync } from 'node:child_process';
import { GCC_VERSION } from './content/engines.ts';
import { reportSkipWithoutGcc } from './gcc.ts';
import { runIfStale } from './site/stamp.ts';

const PROJECT_FILES = ['package*.json', 'tsconfig*.json', '*.config.*'];
/** What the slowest unit tests depend on. Work on lessons and pages leaves it alone. */
const ENGINE_FILES = [
  'src/{core,text,runner,diagnosis,grader,content}/**',
  '{scripts,toolchain}/**',
];
const ALL_FILES = ['{src,scripts,toolchain,components,content,public,tests}/**'];

function npmRun(script: string): void {
  const { status } = spawnSync(`npm run ${script}`, { shell: true, stdio: 'inherit' });
  if (status === 0) return;
  console.error(`npm run ${script} failed.`);
  process.exit(1);
}

/** Runs a suite unless it has passed here on exactly these files. */
function suite(name: string, script: string, files: string[]): Promise<void> {
  const step = {
    name: `result of the ${name} tests`,
    inputs: [...PROJECT_FILES, ...files],
    withTests: true,
    settings: `g++ ${GCC_VERSION}, CI ${process.env.CI}`,
  };
  return runIfStale(step, () => npmRun(script));
}

// One after another, since each keeps two cores busy.
npmRun('build');
await suite('engine unit', 'test:unit -- --project engine', ENGINE_FILES);
await suite('site unit', 'test:unit -- --project site', ALL_FILES);
npmRun('content');
await suite('browser', 'test:browser', ALL_FILES);
reportSkipWithoutGcc('the course and the core');
console.log('All tests passed.');
