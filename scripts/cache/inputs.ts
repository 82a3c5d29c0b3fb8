/**
 * The two ways to find what a result depends on. Neither takes a list of inputs, so a new file
 * counts without being named anywhere. Paths start at the project's root.
 */
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import { build } from 'esbuild';
import { PROJECT_ROOT } from '../root.ts';

/** The path of a file or folder, or a pattern for such paths. */
export type Exclusion = string | RegExp;

/** Every file in a folder and below it, less the exclusions, by its path from that folder. */
export function readFolder(
  folder: string,
  except: readonly Exclusion[] = [],
): Map<string, Uint8Array> {
  const files = new Map<string, Uint8Array>();
  function visit(path: string): void {
    if (except.some((rule) => (typeof rule === 'string' ? rule === path : rule.test(path)))) return;
    const place = join(resolve(PROJECT_ROOT, folder), path);
    const status = statSync(place, { throwIfNoEntry: false });
    if (status?.isFile()) files.set(path, readFileSync(place));
    if (!status?.isDirectory()) return;
    for (const name of readdirSync(place).sort()) visit(path ? `${path}/${name}` : name);
  }
  visit('');
  return files;
}

const EVERY_EXPORT = '* as all';
const PATH_IN_A_STRING = /[\w./-]+\.ts(?=["'`])/g;

async function collectCode(file: string, names: string, seen: Set<string>): Promise<string[]> {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export ${names} from ${JSON.stringify(file)}`, resolveDir: PROJECT_ROOT },
    absWorkingDir: PROJECT_ROOT,
    bundle: true,
    packages: 'external',
    platform: 'node',
    format: 'esm',
    minifyWhitespace: true,
    legalComments: 'none',
    metafile: true,
    write: false,
    logLevel: 'silent',
  });
  const text = outputFiles[0]?.text ?? '';
  const code = [text];

  const imports = Object.values(metafile.outputs).flatMap((output) => output.imports);
  if (imports.some(({ path }) => !isBuiltin(path))) {
    code.push(readFileSync(join(PROJECT_ROOT, 'package-lock.json'), 'utf8'));
  }

  // A worker, a child process or a bundler's entry is named by a path instead of being imported.
  const folders = new Set(Object.keys(metafile.inputs).map(dirname));
  for (const [path] of text.matchAll(PATH_IN_A_STRING)) {
    for (const folder of folders) {
      const named = resolve(PROJECT_ROOT, folder, path);
      if (seen.has(named) || !existsSync(named)) continue;
      code.push(...(await collectCode(named, EVERY_EXPORT, seen.add(named))));
    }
  }
  return code;
}

/**
 * The code that a module can run, or only that which one of its exported functions can. Comments,
 * types and functions that it never calls are left out. The lock file stands for any package.
 */
export function codeOf(file: string, exported?: { name: string }): Promise<string[]> {
  const entry = resolve(PROJECT_ROOT, file);
  if (exported) return collectCode(entry, `{ ${exported.name} }`, new Set());
  return collectCode(entry, EVERY_EXPORT, new Set([entry]));
}
