import { LIMITS } from '../../limits.ts';
import type { AnyStandard } from '../../types.ts';

const words = (text: string): string[] => text.trim().split(/\s+/);

/** What Clang's driver would pass to its front end, which we call directly. */
export function frontEnd(standard: AnyStandard): string[] {
  return words(`
    clang -cc1 -triple wasm32-unknown-wasip1 -target-cpu generic -std=${standard}
    -disable-free -disable-llvm-verifier -discard-value-names
    -mrelocation-model static -mconstructor-aliases -fvisibility=hidden -ffp-contract=off
    -fcxx-exceptions -fexceptions -exception-model=wasm
    -target-feature +exception-handling -mllvm -wasm-enable-eh -mllvm -wasm-use-legacy-eh
    -fdeprecated-macro -fgnuc-version=4.2.1
    -D_WASI_EMULATED_PROCESS_CLOCKS -D_WASI_EMULATED_SIGNAL -D_WASI_EMULATED_GETPID
    -resource-dir /usr -internal-isystem /usr/include/c++/v1 -internal-isystem /usr/include
    -internal-isystem /usr/include/wasm32-wasip1
  `);
}

export const MODULE_FLAGS = words(
  '-fmodules -fno-implicit-modules -fmodules-local-submodule-visibility',
);
export const USE_LIBRARY_MODULE = [
  ...MODULE_FLAGS,
  '-fno-validate-pch',
  '-fmodule-file=/usr/lib/library.pcm',
];

/** As on desktop Linux. The stack lies first in memory, so overflowing it traps. */
export const STACK_BYTES = 8 * 1024 * 1024;

export const LINKER = words(`
  wasm-ld -m wasm32 --stack-first -z stack-size=${STACK_BYTES} --max-memory=${LIMITS.memoryBytes}
  --export=__stack_pointer -L/usr/lib
`);

/** These come before the libraries, so that their definitions win over the prebuilt ones. */
export const RUNTIME_OBJECTS = [
  'exceptions',
  'throwing',
  'streams',
  'process',
  'library',
  'format',
].map((name) => `/usr/lib/${name}.o`);

export const SYSTEM_LIBRARIES = words(`
  -lc++ -lc++abi -lc-printscan-long-double -lc -lclang_rt.builtins
  -lwasi-emulated-process-clocks -lwasi-emulated-signal -lwasi-emulated-getpid
`);
