import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { HARNESS_HEADER, HARNESS_HEADER_NAME } from '../src/grader/harness/cpp-header.ts';
import { pack, unpack, type Files } from '../src/runner/cpp/delivery/archive.ts';
import { frontEnd, MODULE_FLAGS } from '../src/runner/cpp/compile/commands.ts';
import type { AnyStandard } from '../src/runner/types.ts';
import { cached } from './cache.ts';
import { upstreamVersion } from './upstream.ts';
import { Workshop } from './workshop.ts';

/** These and all that they include are precompiled. Any other header is read as text. */
const HEADERS = ['bits/stdc++.h', 'strstream', HARNESS_HEADER_NAME];

/** Headers that mean something different each time they are included. */
const TEXTUAL =
  /\/(__undef_macros|cassert|assert\.h|bits\/\w+\.h|stddef\.h|stdarg\.h|__(stddef|stdarg)_\w+\.h)$/;

const MODULE_MAP = '/usr/include/library.modulemap';
const MODULE = 'lib/library.pcm';
const COMMON_USES = '/usr/include/c++/v1/__failbit_common';

/**
 * Each header is a submodule of its own that re-exports what it includes. A program therefore sees
 * exactly what the text of its includes would have declared, and a missing include still fails.
 */
async function writeModuleMap(workshop: Workshop, standard: AnyStandard): Promise<string> {
  workshop.root.put('all.cpp', HEADERS.map((name) => `#include <${name}>\n`).join(''));
  const listing = ['-dependency-file', 'all.d', '-MT', 'all', '-sys-header-deps'];
  await workshop.make('all.ii', [...frontEnd(standard), '-E', ...listing, 'all.cpp']);
  const paths = new TextDecoder().decode(workshop.root.read('all.d')).match(/\/usr\/\S+/g) ?? [];
  const submodules = [...new Set(paths), COMMON_USES]
    .filter((path) => !TEXTUAL.test(path))
    .map((path, index) => `  explicit module h${index} { header "${path}" export * }\n`);
  return `module library [system] {\n${submodules.join('')}}\n`;
}

/** The standard library as a Clang module, and the object code of its inline functions. */
export async function buildLibraryModule(
  sysroot: Files,
  standard: AnyStandard,
): Promise<{ module: Uint8Array; files: Files }> {
  const commonUses = readFileSync(join(import.meta.dirname, 'runtime/common-uses.h'));
  const flags = [...frontEnd(standard), ...MODULE_FLAGS];
  const recipe = readFileSync(import.meta.filename);
  const inputs = [upstreamVersion(), ...flags, commonUses, HARNESS_HEADER, recipe];
  const packed = await cached('library', inputs, async () => {
    const workshop = new Workshop(sysroot);
    workshop.root.put(COMMON_USES, commonUses);
    const map = await writeModuleMap(workshop, standard);
    workshop.root.put(MODULE_MAP, map);
    const emit = ['-emit-module', '-fmodules-codegen', '-fmodule-name=library'];
    const module = await workshop.make('library.pcm', [...flags, ...emit, '-xc++', MODULE_MAP]);
    const object = await workshop.make('library.o', [...flags, '-emit-obj', 'library.pcm']);
    return pack(
      new Map([
        [MODULE_MAP.slice('/usr/'.length), Buffer.from(map)],
        [COMMON_USES.slice('/usr/'.length), commonUses],
        [MODULE, module],
        ['lib/library.o', object],
      ]),
    );
  });
  const files = unpack(packed);
  const module = files.get(MODULE) as Uint8Array;
  files.delete(MODULE);
  return { module, files };
}
