/** A build or a test suite depends on every file of the project, less those named here. */
import type { Exclusion } from './inputs.ts';

/** public/compiler is made too, but it is an input of all that follows. */
const MADE = ['.git', 'node_modules', '.cache', '.astro', 'dist', 'lib', 'test-results', /\.tgz$/];
const MANUAL = ['docs', 'README.md', 'CONTRIBUTING.md'];
const UNIT_TESTS = /\.test\.tsx?$/;

const NOT_BUILT_FROM = [...MADE, ...MANUAL, UNIT_TESTS, 'bench', 'tests'];
const PAGES = ['components', 'src/pages', 'src/styles'];

export const IGNORED_BY = {
  site: NOT_BUILT_FROM,
  command: [...NOT_BUILT_FROM, ...PAGES, 'public', 'content/lessons'],
  /** The slowest unit tests, which work on lessons and pages must leave alone. */
  engineTests: [...MADE, ...PAGES, 'content', 'bench', 'tests'],
  commandTests: [...MADE, ...MANUAL, ...PAGES, 'content/lessons', 'bench', 'tests'],
  siteTests: MADE,
  browserTests: [...MADE, ...MANUAL, UNIT_TESTS, 'bench'],
} satisfies Record<string, Exclusion[]>;
