import type { Observation } from '../../stream-events.ts';
import { DEFAULT_STANDARD, type Diagnostic, type LimitHit, type Program } from '../../types.ts';
import { frontEnd, USE_LIBRARY_MODULE } from './commands.ts';
import { parseDiagnostics } from './diagnostics.ts';
import { link } from '../link/index.ts';
import { ToolCrash, type ToolResult } from './llvm.ts';
import { macrosReachHeaders, needsPlainCompile } from './module-use.ts';
import type { Image } from '../execute/program.ts';
import type { Toolchain } from './toolchain.ts';
import { traceCompileFlags } from '../watch/streams/flags.ts';
import { Directory } from '../wasi/index.ts';

export interface BuildOptions {
  checkOnly?: boolean;
  /** Reads every header as text and links with wasm-ld, which is slow, to show what the speed-ups must not change. */
  plain?: boolean;
  observe?: Observation;
}

export interface Build {
  ok: boolean;
  image?: Image;
  diagnostics: Diagnostic[];
  log: string;
  limitHit?: LimitHit;
}

const MAIN = 'main.cpp';
const EPILOGUE = 'tests';

const SHORTCUT_TRACES = /^In (module |file included from \S*\.preamble\.h).*\n/gm;

const DIAGNOSTIC_FLAGS = [
  '-Wall',
  '-Wextra',
  '-Wno-unused-parameter',
  '-Wno-missing-field-initializers',
  // g++ accepts these without a word.
  '-Wno-vla-cxx-extension',
  '-Wno-unused-const-variable',
  '-ferror-limit',
  '20',
];

/** WebAssembly lets a null pointer be read. These checks also tell on which line a crash happened. */
const RUN_TIME_CHECKS = '-fsanitize=null,integer-divide-by-zero,return';

/** `shortcut` holds the flags that load precompiled headers. */
async function compileUnit(
  { llvm }: Toolchain,
  root: Directory,
  args: string[],
  shortcut: readonly string[],
): Promise<ToolResult> {
  if (shortcut.length > 0) {
    // A crash may be the shortcut's doing too, so the plain compile has the last word.
    const result = await llvm.run([...args, ...shortcut], root).catch(() => undefined);
    if (result && !needsPlainCompile(result.output)) {
      return { ...result, output: result.output.replace(SHORTCUT_TRACES, '') };
    }
  }
  return llvm.run(args, root);
}

async function compileAndLink(
  toolchain: Toolchain,
  program: Program,
  options: BuildOptions,
): Promise<Build> {
  const { source, epilogue, standard = DEFAULT_STANDARD } = program;
  const sources = new Map([...Object.entries(program.sources ?? {}), [MAIN, source]]);
  const root = new Directory();
  for (const [name, text] of sources) root.put(name, text);
  root.add('usr', toolchain.sysroot);

  const units = [MAIN, ...Object.keys(program.sources ?? {}).filter((name) => /\.cpp$/.test(name))];
  const macrosMatter = macrosReachHeaders([...sources.values()]);
  async function shortcutFor(unit: string): Promise<readonly string[]> {
    if (options.plain) return [];
    if (standard === DEFAULT_STANDARD && !macrosMatter) return USE_LIBRARY_MODULE;
    return unit === MAIN ? toolchain.preambles.use(toolchain.llvm, root, standard, source) : [];
  }
  if (epilogue !== undefined) {
    root.put(MAIN, `${source}\n\n#line 1 "${EPILOGUE}"\n${epilogue}\n`);
    sources.set(EPILOGUE, epilogue);
  }

  let log = '';
  const finish = (ok: boolean, image?: Image): Build => ({
    ok,
    image,
    diagnostics: parseDiagnostics(log, sources),
    log,
  });

  let compiled = true;
  for (const unit of units) {
    const action = options.checkOnly ? ['-fsyntax-only'] : ['-emit-obj', '-o', `${unit}.o`];
    const flags = [
      ...DIAGNOSTIC_FLAGS,
      RUN_TIME_CHECKS,
      ...traceCompileFlags(options.observe),
      ...action,
    ];
    const args = [...frontEnd(standard), ...flags, '-xc++', unit];
    const result = await compileUnit(toolchain, root, args, await shortcutFor(unit));
    log += result.output;
    compiled &&= result.status === 0;
  }
  if (!compiled || options.checkOnly) return finish(compiled);

  const objects = units.map((unit) => `${unit}.o`);
  const { image, output } = await link(toolchain, root, objects, {
    ...options,
    needsMain: epilogue === undefined,
  });
  log += output;
  return finish(image !== undefined, image);
}

export async function build(
  toolchain: Toolchain,
  program: Program,
  options: BuildOptions = {},
): Promise<Build> {
  try {
    return await compileAndLink(toolchain, program, options);
  } catch (error) {
    if (!(error instanceof ToolCrash)) throw error;
    const message =
      'The compiler passed its memory or nesting limit. Look for a template, macro or expression that expands without end.';
    return { ok: false, diagnostics: [], log: '', limitHit: { limit: 'memoryBytes', message } };
  }
}
