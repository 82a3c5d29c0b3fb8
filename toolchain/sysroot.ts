import { HARNESS_HEADER, HARNESS_HEADER_NAME } from '../src/grader/harness/cpp-header.ts';
import type { Files } from '../src/runner/cpp/delivery/archive.ts';
import { addToHeaders } from './header-additions.ts';

const LIBCXX = 'include/c++/v1/';

/** Clang's own headers that apply to this target. The rest serve other processors and languages. */
const CLANG_HEADERS =
  /^include\/(__(stddef|stdarg|float)_\w+|std\w+|float|limits|inttypes|iso646|tgmath|unwind|varargs)\.h$/;

const LIBRARIES = [
  'crt1-command.o',
  'crt1-reactor.o',
  'libc++.a',
  'libc++abi.a',
  'libc.a',
  'libc-printscan-long-double.a',
  'libwasi-emulated-getpid.a',
  'libwasi-emulated-process-clocks.a',
  'libwasi-emulated-signal.a',
  'libclang_rt.builtins.a',
];

/** Definitions in each archive that our runtime replaces. */
const REPLACED_SYMBOLS: Record<string, RegExp> = {
  'libc++.a':
    /_ZNSt3__2(\dsto[a-z]+ERKNS_12basic_stringIc|8ios_base\d+__set_\w+?_and_consider_rethrow)/g,
  // After a length in an object, and between zeros in the archive's index.
  // eslint-disable-next-line no-control-regex
  'libc.a': /(?<=\x04)rand|(?<=\x05)srand|(?<=\0)s?rand(?=\0)/g,
};

/** Renames them in place, so that they no longer clash with ours. */
function retire(archive: Uint8Array, symbols: RegExp | undefined): Uint8Array {
  if (!symbols) return archive;
  const text = Buffer.from(archive).toString('latin1');
  return Buffer.from(
    text.replace(symbols, (name) => `_X${name.slice(2)}`),
    'latin1',
  );
}

/** Headers that this target cannot compile, or that C++ has withdrawn. */
const NOT_IN_STDCXX = /^(csetjmp|ccomplex|ciso646|cstdalign|cstdbool|ctgmath|strstream|codecvt)$/;

/** GCC's include-everything header, which programs from contests rely on. */
function stdcxxHeader(files: Files): Uint8Array {
  const includes = [...files.keys()]
    .filter((path) => path.startsWith(LIBCXX))
    .map((path) => path.slice(LIBCXX.length))
    .filter((name) => /^[a-z][a-z0-9_]*$/.test(name) && !NOT_IN_STDCXX.test(name))
    .sort()
    .map((name) => `#include <${name}>\n`);
  return Buffer.from(`#pragma once\n${includes.join('')}#include <__failbit_gnu_extras>\n`);
}

/** What a compile and link can need of the package's files, and the headers in runtime/include. */
export function trimSysroot(upstream: Files, runtimeSources: Files): Files {
  const files: Files = new Map();
  for (const [path, bytes] of upstream) {
    const name = path.slice(path.lastIndexOf('/') + 1);
    if (path.startsWith('lib/') && LIBRARIES.includes(name)) {
      files.set(`lib/${name}`, retire(bytes, REPLACED_SYMBOLS[name]));
    } else if (path.startsWith(LIBCXX)) {
      if (!/\/__cxx03\/|\.(imp|modulemap)$/.test(path)) files.set(path, bytes);
    } else if (path.startsWith('include/wasm32-wasip1/') || CLANG_HEADERS.test(path)) {
      files.set(path, bytes);
    }
  }
  addToHeaders(files, LIBCXX);
  for (const [path, bytes] of runtimeSources) {
    if (path.startsWith('include/')) files.set(path.replace('include/', LIBCXX), bytes);
  }
  files.set(`${LIBCXX}bits/stdc++.h`, stdcxxHeader(files));
  files.set(LIBCXX + HARNESS_HEADER_NAME, Buffer.from(`#pragma once\n${HARNESS_HEADER}`));
  return files;
}
