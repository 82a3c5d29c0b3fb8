import { OP } from '../../src/runner/cpp/link/binary.ts';
import type { CompactBody } from './function-body.ts';
import type { DataSegment } from './landmarks.ts';

/**
 * Parts of LLVM that compiling for WebAssembly without optimization never enters: other linkers and
 * tools, the driver, and the optimizer apart from the passes that lower things.
 */
const UNUSED_SOURCES = new RegExp(
  [
    'lld/(ELF|COFF|MachO|MinGW)/',
    'llvm/tools/llvm-(objdump|objcopy|readobj|cgdata|ar|size)/',
    'llvm/lib/(ObjCopy|SandboxIR|TextAPI|DebugInfo/(PDB|MSF|GSYM))/',
    'llvm/lib/Transforms/(Vectorize|InstCombine|AggressiveInstCombine|Instrumentation)/(?!AllocToken)',
    'llvm/lib/Transforms/IPO/(?!AlwaysInliner|GlobalDCE)',
    'llvm/lib/Transforms/Scalar/(?!Lower|ScalarizeMasked|ADCE|DCE|Scalar\\.|Annotation)',
    'clang/lib/(Driver/ToolChains|ExtractAPI)/',
  ].join('|'),
);

const TRAP = Uint8Array.of(0, OP.unreachable, OP.end);

/**
 * Empties the functions that come from unused sources, and those that only they call. The module
 * has no names, so a function's origin is told from the source files that its assertions name.
 */
export function pruneUnused(
  bodies: readonly CompactBody[],
  importCount: number,
  roots: readonly number[],
  stringAt: (address: number) => string,
): Uint8Array[] {
  function isUnused({ assertions }: CompactBody): boolean {
    const files = assertions.map(({ file }) => stringAt(file));
    const own = files.filter((file) => file.endsWith('.cpp') || UNUSED_SOURCES.test(file));
    return own.length > 0 && own.every((file) => UNUSED_SOURCES.test(file));
  }

  const kept = bodies.map(() => TRAP as Uint8Array);
  const reached = new Set(roots);
  for (const index of reached) {
    const body = bodies[index - importCount];
    if (!body || isUnused(body)) continue;
    kept[index - importCount] = body.bytes;
    for (const callee of body.callees) reached.add(callee);
  }
  return kept;
}

/** Overwrites the texts that only assertions pointed at with zeros, which compress to nothing. */
export function blankAssertionTexts(
  constants: DataSegment,
  bodies: readonly CompactBody[],
  variables: Buffer,
): void {
  const { address: base, bytes } = constants;
  const isUsed = new Uint8Array(bytes.length);
  for (const { addresses } of bodies) for (const address of addresses) isUsed[address - base] = 1;
  for (const data of [bytes, variables]) {
    for (let at = 0; at + 4 <= data.length; at += 4) isUsed[data.readUInt32LE(at) - base] = 1;
  }
  for (const assertion of bodies.flatMap(({ assertions }) => assertions)) {
    for (const start of [assertion.condition - base, assertion.function - base]) {
      // The linker lets a short text share the end of a longer one.
      if (bytes[start - 1] !== 0) continue;
      const end = bytes.indexOf(0, start);
      if (!isUsed.subarray(start, end).includes(1)) bytes.fill(0, start, end);
    }
  }
}
