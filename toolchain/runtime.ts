import { cachedCall } from '../scripts/cache/index.ts';
import type { Files } from '../src/runner/cpp/delivery/archive.ts';
import { frontEnd } from '../src/runner/cpp/compile/commands.ts';
import { compileObject, type Tools } from './workshop.ts';

const isUnit = (path: string): boolean => path.endsWith('.cpp');

/** An object file under /usr/lib for each .cpp file among the sources, which may include the rest. */
export async function buildRuntime(tools: Tools, sources: Files): Promise<Files> {
  const objects: Files = new Map();
  const headers = new Map([...sources].filter(([path]) => !isUnit(path)));
  for (const [path, source] of [...sources].filter(([path]) => isUnit(path))) {
    const name = path.replace(/cpp$/, 'o');
    const flags = [...frontEnd(path === 'format.cpp' ? 'c++23' : 'c++20'), '-O1'];
    const unit = { name, source, headers };
    objects.set(
      `lib/${name}`,
      await cachedCall(
        `toolchain/${name}`,
        'toolchain/workshop.ts',
        compileObject,
        tools,
        flags,
        unit,
      ),
    );
  }
  return objects;
}
