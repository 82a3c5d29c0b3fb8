import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { brotliCompress, constants } from 'node:zlib';
import { HARNESS_HEADER } from '../src/grader/harness/cpp-header.ts';
import { pack } from '../src/runner/cpp/delivery/archive.ts';
import {
  MANIFEST_FILE,
  allParts,
  type Group,
  type Manifest,
  type Part,
} from '../src/runner/cpp/delivery/manifest.ts';
import { LINKER } from '../src/runner/cpp/compile/commands.ts';
import { DEFAULT_STANDARD } from '../src/runner/types.ts';
import { cached, PROJECT_ROOT, sha256, writeAtomically } from './cache.ts';
import { buildLibraryModule } from './library-module.ts';
import { llvmModule } from './llvm/cached.ts';
import { prelinkRuntime } from './prelinked-runtime.ts';
import { splitBitstream } from './split-bitstream.ts';
import { buildRuntime, RUNTIME_SOURCES } from './runtime.ts';
import { trimSysroot } from './sysroot.ts';
import { upstreamSysroot, upstreamVersion } from './upstream.ts';

const OUTPUT = join(PROJECT_ROOT, 'public/compiler');
/** Small enough for any static host, and for a broken download to lose little. */
const PART_BYTES = 32 * 1024 * 1024;
const BROTLI = { [constants.BROTLI_PARAM_QUALITY]: 9, [constants.BROTLI_PARAM_LGWIN]: 24 };

const readSource = (path: string): Uint8Array => readFileSync(join(PROJECT_ROOT, path));

/** Covers everything that decides what the build makes. */
function recipeHash(): string {
  const own = readdirSync(import.meta.dirname, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(ts|h)$/.test(name) && !name.endsWith('.test.ts'))
    .map((name) => `toolchain/${name}`);
  const shared = [
    'delivery/archive',
    'compile/commands',
    'delivery/manifest',
    'delivery/bitstream/walk',
    'link/prelink',
    'link/wrapping',
  ].map((name) => `src/runner/cpp/${name}.ts`);
  const paths = [...own.sort(), ...shared, ...Object.values(RUNTIME_SOURCES)];
  return sha256(upstreamVersion(), LINKER.join(), HARNESS_HEADER, ...paths.map(readSource));
}

function publishedManifest(recipe: string): Manifest | undefined {
  try {
    const manifest: Manifest = JSON.parse(readFileSync(join(OUTPUT, MANIFEST_FILE), 'utf8'));
    const isWhole = allParts(manifest).every(({ file }) => existsSync(join(OUTPUT, file)));
    return manifest.recipe === recipe && isWhole ? manifest : undefined;
  } catch {
    return undefined;
  }
}

async function publishPart(group: Group, raw: Uint8Array): Promise<Part> {
  const compressed = await cached('brotli', [JSON.stringify(BROTLI), raw], () =>
    promisify(brotliCompress)(raw, { params: BROTLI, chunkSize: PART_BYTES }),
  );
  const hash = sha256(compressed);
  // Not ".br", which some hosts would serve with a Content-Encoding.
  const file = `${group}-${hash.slice(0, 16)}.bin`;
  writeAtomically(join(OUTPUT, file), compressed);
  return { file, bytes: compressed.length, rawBytes: raw.length, sha256: hash };
}

function publish(group: Group, bytes: Uint8Array): Promise<Part[]> {
  const count = Math.ceil(bytes.length / PART_BYTES);
  const size = Math.ceil(bytes.length / count);
  return Promise.all(
    Array.from({ length: count }, (_, n) =>
      publishPart(group, bytes.subarray(n * size, (n + 1) * size)),
    ),
  );
}

function splitLibrary(module: Uint8Array): Promise<Uint8Array> {
  const recipe = ['toolchain/split-bitstream.ts', 'src/runner/cpp/delivery/bitstream/walk.ts'];
  return cached('split', [module, ...recipe.map(readSource)], async () => splitBitstream(module));
}

async function build(recipe: string): Promise<Manifest> {
  const sysroot = trimSysroot(upstreamSysroot());
  // Compression runs on other threads while this one goes on compiling.
  const llvm = publish('llvm', await llvmModule('pruned'));
  const { module, files } = await buildLibraryModule(sysroot, DEFAULT_STANDARD);
  const library = publish('library', await splitLibrary(module));
  const linkable = new Map([...sysroot, ...(await buildRuntime(sysroot)), ...files]);
  const prelinked = await prelinkRuntime(linkable);
  const manifest: Manifest = {
    version: 1,
    recipe,
    sysroot: await publish('sysroot', pack(new Map([...linkable, ...prelinked]))),
    llvm: await llvm,
    library: await library,
  };
  writeAtomically(join(OUTPUT, MANIFEST_FILE), JSON.stringify(manifest));
  const current = [MANIFEST_FILE, ...allParts(manifest).map(({ file }) => file)];
  const stale = readdirSync(OUTPUT).filter((f) => !current.includes(f) && !f.endsWith('.tmp'));
  await Promise.all(stale.map((file) => rm(join(OUTPUT, file), { force: true })));
  return manifest;
}

/** Brings public/compiler up to date. Takes milliseconds when it already is. */
export async function ensureToolchain(): Promise<Manifest> {
  const recipe = recipeHash();
  return publishedManifest(recipe) ?? build(recipe);
}
