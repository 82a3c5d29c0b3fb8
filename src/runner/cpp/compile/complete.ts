import { normalizeSource } from '../../../text/normalize.ts';
import { DEFAULT_STANDARD, type Completion, type Program } from '../../types.ts';
import { Directory } from '../wasi/index.ts';
import { frontEnd, USE_LIBRARY_MODULE } from './commands.ts';
import type { Toolchain } from './toolchain.ts';

/** Such as `COMPLETION: get (InBase) : [#int#][#Base::#]get(<#char *s#>{#, <#int n = 1#>#})`. */
const RESULT = /^COMPLETION: ([\p{L}_][\p{L}\d_]*)(?: \(([\w,]+)\))?(?: : (.*))?$/gmu;
const INTERNAL = /\b_[_A-Z]/;
/** A Run may be waiting, so nothing is computed at length. */
const BOUNDS = ['-ftemplate-depth=128', '-fconstexpr-steps=10000', '-w'];
const MAX_PRINTED_BYTES = 1024 * 1024;

/** The names of the parameters, or their types where they have none. */
function parametersOf(signature: string): string {
  const list = signature.slice(signature.indexOf('('));
  const names = [...list.matchAll(/<#(.*?)#>/g)].map(([, parameter = '']) => {
    const declaration = parameter.replace(/ = .*| ?(__restrict|_Nonnull)/g, '');
    const name = /(?<!^(?:const|unsigned|long))[ *&.]([\p{L}_][\p{L}\d_]*)$/u.exec(declaration);
    return name?.[1] ?? declaration;
  });
  return INTERNAL.test(names.join()) ? '(…)' : `(${names.join(', ')})`;
}

function toCompletion(name: string, signature: string): Completion {
  const type = /^\[#(.*?)#\]/.exec(signature)?.[1];
  if (type === undefined) return { name, kind: 'other' };
  const rest = signature.replace(/\[#.*?#\]/g, '');
  if (rest.includes('(')) return { name, kind: 'function', detail: parametersOf(rest) };
  return { name, kind: 'value', ...(!INTERNAL.test(type) && { detail: type }) };
}

/** One entry a name, without what the program may not use or has no reason to. */
function parse(output: string, ownText: string, isMember: boolean): Completion[] {
  const ownNames = new Set(ownText.match(/[\p{L}\d_]+/gu));
  const found = new Map<string, Completion>();
  for (const [, name = '', tags = '', signature = ''] of output.matchAll(RESULT)) {
    const isInternal = /^_|_l$/.test(name) && !ownNames.has(name);
    if (isInternal || name === 'Pattern' || /Hidden|Inaccessible/.test(tags)) continue;
    const next = toCompletion(name, signature);
    // After a dot, Clang also offers the names of the class and its bases.
    if (isMember && next.kind === 'other') continue;
    const first = found.get(name);
    if (!first) found.set(name, next);
    else if (first.kind === 'function' && first.detail !== next.detail) first.detail = '(…)';
  }
  return [...found.values()];
}

/** The names that can start at `offset`. Only ever uses the precompiled library, which is quick. */
export async function complete(
  { llvm, sysroot }: Toolchain,
  program: Program,
  offset: number,
): Promise<Completion[]> {
  const { standard = DEFAULT_STANDARD } = program;
  // The precompiled library would offer names that an older standard lacks.
  if (standard === 'c++17') return [];
  const files = { ...program.sources, 'main.cpp': program.source };
  const root = new Directory();
  for (const [name, text] of Object.entries(files)) root.put(name, normalizeSource(text, 'cpp'));
  root.add('usr', sysroot);

  const before = normalizeSource(program.source, 'cpp').slice(0, offset);
  const lines = before.split('\n');
  const column = new TextEncoder().encode(lines.at(-1)).length + 1;
  const action = ['-fsyntax-only', `-code-completion-at=main.cpp:${lines.length}:${column}`];
  const args = [...frontEnd(DEFAULT_STANDARD), ...USE_LIBRARY_MODULE, ...BOUNDS, ...action];
  const result = await llvm
    .run([...args, '-xc++', 'main.cpp'], root, MAX_PRINTED_BYTES)
    .catch(() => undefined);
  const isMember = /(\.|->)$/.test(before.trimEnd());
  return parse(result?.printed ?? '', Object.values(files).join('\n'), isMember);
}
