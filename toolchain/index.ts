import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants } from 'node:zlib';
import {
  cached,
  cachedCall,
  codeOf,
  fingerprint,
  readFolder,
  sha256,
  writeAtomically,
} from '../scripts/cache/index.ts';
import { PROJECT_ROOT } from '../scripts/root.ts';
import { pack, type Files } from '../src/runner/cpp/delivery/archive.ts';
import {
  MANIFEST_FILE,
  allParts,
  type Group,
  type Manifest,
  type Part,
} from '../src/runner/cpp/delivery/manifest.ts';
import { shelfName } from '../src/runner/cpp/delivery/shelf.ts';
import { frontEnd, MODULE_FLAGS } from '../src/runner/cpp/compile/commands.ts';
import { DEFAULT_STANDARD } from '../src/runner/types.ts';
import { buildLibraryModule } from './library-module.ts';
import { listWords } from './library-words.ts';
import { adaptLlvm } from './llvm/index.ts';
import { prelinkRuntime } from './prelinked-runtime.ts';
import { splitBitstream } from './split-bitstream.ts';
import { buildRuntime } from './runtime.ts';
import { trimSysroot } from './sysroot.ts';
import { upstreamModule, upstreamSysroot } from './upstream.ts';

const OUTPUT = join(PROJECT_ROOT, 'public/compiler');
/** Small enough for any static host, and for a broken download to lose little. */
const PART_BYTES = 32 * 1024 * 1024;
/** Brotli's quality. The smallest files take minutes longer to make. */
const QUALITY = { quick: 9, smallest: 11 };
export type Compression = keyof typeof QUALITY;

function publishedManifest(recipe: string, quality: number): Manifest | undefined {
  try {
    const manifest: Manifest = JSON.parse(readFileSync(join(OUTPUT, MANIFEST_FILE), 'utf8'));
    const isWhole = allParts(manifest).every(({ file }) => existsSync(join(OUTPUT, file)));
    return manifest.recipe === recipe && manifest.quality >= quality && isWhole
      ? manifest
      : undefined;
  } catch {
    return undefined;
  }
}

async function publishPart(group: Group, raw: Uint8Array, quality: number): Promise<Part> {
  const params = { [constants.BROTLI_PARAM_QUALITY]: quality, [constants.BROTLI_PARAM_LGWIN]: 24 };
  const compressed = await cached('toolchain/brotli', [params, raw], () =>
    promisify(brotliCompress)(raw, { params, chunkSize: PART_BYTES }),
  );
  const hash = sha256(compressed);
  // Not ".br", which some hosts would serve with a Content-Encoding.
  const file = `${group}-${hash.slice(0, 16)}.bin`;
  writeAtomically(join(OUTPUT, file), compressed);
  return { file, bytes: compressed.length, rawBytes: raw.length, sha256: hash };
}

function publish(group: Group, bytes: Uint8Array, quality: number): Promise<Part[]> {
  const count = Math.ceil(bytes.length / PART_BYTES);
  const size = Math.ceil(bytes.length / count);
  return Promise.all(
    Array.from({ length: count }, (_, n) =>
      publishPart(group, bytes.subarray(n * size, (n + 1) * size), quality),
    ),
  );
}

/** Calls a function that a file of this folder exports, unless its result is in the cache. */
function stage<Arguments extends unknown[], Result>(
  file: string,
  make: (...args: Arguments) => Result | Promise<Result>,
  ...args: Arguments
): Promise<Result> {
  return cachedCall(`toolchain/${make.name}`, `toolchain/${file}`, make, ...args);
}

async function build(recipe: string, runtimeSources: Files, quality: number): Promise<Manifest> {
  const sysroot = trimSysroot(upstreamSysroot(), runtimeSources);
  const { whole, pruned } = await stage('llvm/index.ts', adaptLlvm, upstreamModule());
  // Compression runs on other threads while this one goes on compiling.
  const llvm = publish('llvm', pruned, quality);
  // Without the libraries, so that a change to those compiles nothing again.
  const headers = new Map([...sysroot].filter(([path]) => path.startsWith('include/')));
  const compiler = { llvm: whole, sysroot: headers };
  const { module, files } = await stage('library-module.ts', buildLibraryModule, compiler, {
    frontEnd: frontEnd(DEFAULT_STANDARD),
    moduleFlags: MODULE_FLAGS,
    commonUses: runtimeSources.get('common-uses.h') as Uint8Array,
  });
  const library = publish(
    'library',
    await stage('split-bitstream.ts', splitBitstream, module),
    quality,
  );
  const runtime = await buildRuntime(compiler, runtimeSources);
  const linkable = new Map([...sysroot, ...runtime, ...files, ...listWords(headers)]);
  const prelinked = await prelinkRuntime({ llvm: whole, sysroot: linkable });
  const archive = pack(new Map([...linkable, ...prelinked]));
  const manifest: Manifest = {
    version: 1,
    recipe,
    quality,
    expanded: {
      llvm: shelfName('llvm', pruned),
      library: shelfName('library', module),
      sysroot: shelfName('sysroot', archive),
    },
    sysroot: await publish('sysroot', archive, quality),
    llvm: await llvm,
    library: await library,
  };
  writeAtomically(join(OUTPUT, MANIFEST_FILE), JSON.stringify(manifest));
  const current = [MANIFEST_FILE, ...allParts(manifest).map(({ file }) => file)];
  const stale = readdirSync(OUTPUT).filter((f) => !current.includes(f) && !f.endsWith('.tmp'));
  await Promise.all(stale.map((file) => rm(join(OUTPUT, file), { force: true })));
  return manifest;
}

/** Brings public/compiler up to date. Takes a moment when it already is, or is smaller than asked. */
export async function ensureToolchain(compression: Compression = 'quick'): Promise<Manifest> {
  const runtimeSources = readFolder('toolchain/runtime');
  const recipe = fingerprint([await codeOf('toolchain/index.ts'), runtimeSources]);
  const quality = QUALITY[compression];
  return publishedManifest(recipe, quality) ?? build(recipe, runtimeSources, quality);
}
