import { HARNESS_HEADER_NAME } from '../src/grader/harness/cpp-header.ts';
import type { Files } from '../src/runner/cpp/delivery/archive.ts';
import { Workshop, type Tools } from './workshop.ts';

/** These and all that they include are precompiled. Any other header is read as text. */
const HEADERS = ['bits/stdc++.h', 'strstream', HARNESS_HEADER_NAME];

/** Headers that mean something different each time they are included. */
const TEXTUAL =
  /\/(__undef_macros|cassert|assert\.h|bits\/\w+\.h|stddef\.h|stdarg\.h|__(stddef|stdarg)_\w+\.h)$/;

const MODULE_MAP = '/usr/include/library.modulemap';
const COMMON_USES = '/usr/include/c++/v1/__failbit_common';

/**
 * Each header is a submodule of its own that re-exports what it includes. A program therefore sees
 * exactly what the text of its includes would have declared, and a missing include still fails.
 */
async function writeModuleMap(workshop: Workshop, frontEnd: string[]): Promise<string> {
  workshop.root.put('all.cpp', HEADERS.map((name) => `#include <${name}>\n`).join(''));
  const listing = ['-dependency-file', 'all.d', '-MT', 'all', '-sys-header-deps'];
  await workshop.make('all.ii', [...frontEnd, '-E', ...listing, 'all.cpp']);
  const paths = new TextDecoder().decode(workshop.root.read('all.d')).match(/\/usr\/\S+/g) ?? [];
  const submodules = [...new Set(paths), COMMON_USES]
    .filter((path) => !TEXTUAL.test(path))
    .map((path, index) => `  explicit module h${index} { header "${path}" export * }\n`);
  return `module library [system] {\n${submodules.join('')}}\n`;
}

export interface LibraryRecipe {
  frontEnd: string[];
  moduleFlags: string[];
  /** The text of runtime/common-uses.h. */
  commonUses: Uint8Array;
}

/** The standard library as a Clang module, and the object code of its inline functions. */
export async function buildLibraryModule(
  tools: Tools,
  { frontEnd, moduleFlags, commonUses }: LibraryRecipe,
): Promise<{ module: Uint8Array; files: Files }> {
  const flags = [...frontEnd, ...moduleFlags];
  const workshop = new Workshop(tools);
  workshop.root.put(COMMON_USES, commonUses);
  const map = await writeModuleMap(workshop, frontEnd);
  workshop.root.put(MODULE_MAP, map);
  const emit = ['-emit-module', '-fmodules-codegen', '-fmodule-name=library'];
  const module = await workshop.make('library.pcm', [...flags, ...emit, '-xc++', MODULE_MAP]);
  const object = await workshop.make('library.o', [...flags, '-emit-obj', 'library.pcm']);
  const files: Files = new Map([
    [MODULE_MAP.slice('/usr/'.length), Buffer.from(map)],
    [COMMON_USES.slice('/usr/'.length), commonUses],
    ['lib/library.o', object],
  ]);
  return { module, files };
}
