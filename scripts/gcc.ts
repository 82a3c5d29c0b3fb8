/** Decides which g++, if any, the course and the core are compared with. */
import { spawnSync } from 'node:child_process';

/** The release that the core models and the course describes. */
const MODELLED_RELEASE = 12;

export interface Gcc {
  command: string;
  release: number;
  /** Differs between any two builds that could give different results. */
  build: string;
}

export type GccSearch = { gcc: Gcc; problem?: undefined } | { gcc?: undefined; problem: string };

/** The macros that a compiler and its library define, or undefined if it does not run. */
function macrosOf(command: string): string | undefined {
  const args = ['-dM', '-E', '-x', 'c++', '-include', 'cstdlib', '-'];
  const { status, stdout } = spawnSync(command, args, { encoding: 'utf8', input: '' });
  return status === 0 ? stdout : undefined;
}

function examine(command: string, macros: string | undefined, anyWillDo: boolean): GccSearch {
  if (macros === undefined) return { problem: `${command} is not installed` };
  const macro = (name: string): string | undefined =>
    new RegExp(`^#define ${name} (.*)`, 'm').exec(macros)?.[1];
  const release = Number(macro('_GLIBCXX_RELEASE'));
  // macOS calls Clang `g++` too.
  if (macro('__clang__') || !release) return { problem: `${command} is not GNU g++` };
  const gcc = { command, release, build: `${macro('__VERSION__')} ${macro('__GLIBC_MINOR__')}` };
  if (anyWillDo) return { gcc };
  if (release !== MODELLED_RELEASE) return { problem: `${command} is release ${release}` };
  // MinGW writes CRLF, and `char` is unsigned on ARM.
  if (macro('__GLIBC__') && macro('__x86_64__')) return { gcc };
  return { problem: `${command} is for another platform` };
}

export function findGcc(chosen: string | undefined, probe = macrosOf): GccSearch {
  if (chosen) {
    const found = examine(chosen, probe(chosen), true);
    if (found.gcc) return found;
    throw new Error(`FAILBIT_GCC names a compiler that cannot be used: ${found.problem}.`);
  }
  const usual = examine('g++', probe('g++'), false);
  if (usual.gcc) return usual;
  const versioned = `g++-${MODELLED_RELEASE}`;
  const beside = examine(versioned, probe(versioned), false);
  return beside.gcc ? beside : usual;
}

const search = findGcc(process.env.FAILBIT_GCC);

export const GCC: Gcc | undefined = search.gcc;

const NEED = `g++ ${MODELLED_RELEASE} with glibc on x86-64 is needed, and ${search.problem}`;

export function requireGcc(): Gcc {
  if (GCC) return GCC;
  throw new Error(`Cannot compare with g++: ${NEED}.`);
}

/** Says that `subject` goes uncompared, or throws where FAILBIT_REQUIRE_GCC forbids that. */
export function reportSkipWithoutGcc(subject: string): void {
  if (process.env.FAILBIT_REQUIRE_GCC) requireGcc();
  if (!GCC) process.stderr.write(`SKIPPED comparing ${subject} with g++: ${NEED}.\n`);
}
