import { listed, type Layer } from '../layer.ts';
import { CONSOLE_FUNCTIONS, MICROSOFT_FUNCTIONS, type Substitute } from './functions.ts';
import { Rewriter } from './rewriter.ts';

/** Headers from before the 1998 standard, and those that took their place. */
const OLD_HEADERS: Record<string, string> = {
  'iostream.h': 'iostream',
  'iomanip.h': 'iomanip',
  'fstream.h': 'fstream',
  'strstream.h': 'strstream',
  'strstrea.h': 'strstream',
  'process.h': 'cstdlib',
  'alloc.h': 'cstdlib',
  'mem.h': 'cstring',
};
const STREAM_HEADER = /^(iostream|iomanip|fstream|strstream?)\.h$/;
const PLATFORM_HEADER = /^(conio|dos|windows|stdafx|pch|targetver|tchar)\.h$/;
/** Windows, pictures and .NET have no standard counterpart to offer. */
const BEYOND_MENDING =
  /\b(w?WinMain|initgraph|initwindow|CreateWindow\w*)\s*\(|\bnamespace System\b/;

const MICROSOFT_TYPES: Record<string, string> = {
  _TCHAR: 'char',
  TCHAR: 'char',
  __int64: 'long long',
  errno_t: 'int',
  DWORD: 'unsigned',
  WORD: 'unsigned short',
  BYTE: 'unsigned char',
  BOOL: 'int',
  TRUE: 'true',
  FALSE: 'false',
};

/** What has been done, for the help: names that were replaced, by their substitute, or left out. */
class Changes {
  readonly replaced: string[] = [];
  readonly dropped = new Set<string>();

  note(old: string, substitute?: string): void {
    const text = `\`${substitute}\` for \`${old}\``;
    if (!substitute) this.dropped.add(`\`${old}\``);
    else if (!this.replaced.includes(text)) this.replaced.push(text);
  }

  toString(): string {
    const { replaced, dropped } = this;
    return [
      replaced.length > 0 ? ` Write ${listed(replaced)}.` : '',
      dropped.size > 0 ? ` Leave out ${listed([...dropped])}.` : '',
    ].join('');
  }
}

/** Gives the names of the headers that it changed. */
function mendIncludes(program: Rewriter, changes: Changes, present: string[]): string[] {
  const found: string[] = [];
  program.replace(/#[ \t]*include[ \t]*[<"][^\n>"]*[>"]/g, ({ index, 0: { length } }) => {
    const line = program.source.slice(index, index + length);
    const name = /[<"]\s*(.*?)\s*[>"]/.exec(line)?.[1]?.toLowerCase() ?? '';
    const modern = Object.hasOwn(OLD_HEADERS, name) ? OLD_HEADERS[name] : undefined;
    // `"process.h"` may well be the learner's own.
    const isOwn =
      present.includes(name) || (modern && !STREAM_HEADER.test(name) && line.endsWith('"'));
    if (isOwn || !(modern || PLATFORM_HEADER.test(name))) return undefined;
    found.push(name);
    changes.note(name, modern && `<${modern}>`);
    return { text: modern ? `#include <${modern}>` : `// ${line}` };
  });
  return found;
}

function mendCalls(program: Rewriter, changes: Changes, substitutes: Substitute[]): boolean {
  const before = program.source;
  for (const { names, use, change } of substitutes) {
    for (const name of names) {
      if (program.replaceCalls(name, (call) => change(call, name, program)))
        changes.note(name, use);
    }
  }
  return program.source !== before;
}

function mendMain(program: Rewriter, changes: Changes): void {
  const head = /(?<=^[ \t]*)(?:(void|int)\s+)?(_tmain|main)(?=\s*\([^;{}()]*\)\s*\{)/gm;
  program.replace(head, ({ 0: text, 1: type, 2: name }) => {
    if (type === 'int' && name === 'main') return undefined;
    changes.note(text.replace(/\s+/, ' '), 'int main');
    return { text: 'int main' };
  });
  const start = program.code.search(/\bint\s+main\s*\(/);
  if (start < 0) return;
  let end = program.code.indexOf('{', start) + 1;
  for (let depth = 1; depth > 0 && end < program.code.length; end++)
    depth += { '{': 1, '}': -1 }[program.code.charAt(end)] ?? 0;
  program.replace(/\breturn\s*;/g, ({ index }) =>
    index > start && index < end ? { text: 'return 0;' } : undefined,
  );
}

/** Before 1998 the variable of a `for` lived on after it, and the next loop used it again. */
function mendLoopVariables(program: Rewriter, changes: Changes): void {
  const { code } = program;
  program.replace(/\bfor\s*\(\s*(\w+)(?=\s*=)/g, ({ 0: text, 1: name = '', index }) => {
    const inLoop = new RegExp(String.raw`\bfor\s*\(\s*int\s+${name}\b`);
    const elsewhere = new RegExp(
      String.raw`(?<!\bfor\s*\(\s*)\b(?:int|long|short|unsigned|char|float|double)\b(?:[^;(){]*,)?\s*\b${name}\b`,
    );
    if (!inLoop.test(code.slice(0, index)) || elsewhere.test(code)) return undefined;
    changes.note(`for (${name}`, `for (int ${name}`);
    return { text: `${text.slice(0, -name.length)}int ${name}` };
  });
}

/** Comments out the variables that steer a Windows console, with the statements that use them. */
function mendConsoleHandles(program: Rewriter): void {
  const type = String.raw`(?:HANDLE|COORD|CONSOLE_\w+_INFO)`;
  const names = [...program.code.matchAll(new RegExp(String.raw`\b${type}\s+(\w+)`, 'g'))];
  if (names.length === 0) return;
  const variable = `(?:${names.map(([, name]) => name).join('|')})`;
  const statement = new RegExp(
    String.raw`(?<=^[ \t]*|[;{}][ \t]*)(?:(?:static |const )*${type}\s+\w+\s*[=;,{]|${variable}\s*(?:\.[\w.]+\s*)?=|[GS]etConsole\w+\s*\()(?:(?<=;)|[^;]*;)`,
    'gm',
  );
  program.replace(statement, ({ index, 0: text }) => program.asComment(index, index + text.length));
}

function mendMicrosoftNames(program: Rewriter, changes: Changes): void {
  for (const [name, text] of Object.entries(MICROSOFT_TYPES)) {
    const isOwn = new RegExp(
      String.raw`\b(typedef|using|define|enum)\b[^;\n]*\b${name}\b|\b(int|bool)\s+${name}\b`,
    );
    if (!program.code.includes(name) || isOwn.test(program.code)) continue;
    if (program.replace(new RegExp(String.raw`\b${name}\b`, 'g'), () => ({ text })))
      changes.note(name, text);
  }
  for (const name of ['_T', 'TEXT'])
    program.replaceCalls(name, ({ args }) => ({ text: args.join() }));
}

/**
 * One declaration a name, since `using namespace std` would clash with the `distance`, `count`
 * and `string` that programs of that age define for themselves.
 */
function usingDeclarations({ code }: Rewriter): string[] {
  if (/using\s+namespace\s+std\b/.test(code)) return [];
  const library =
    /(?<![\w.:]|#\s*include\s*<)(?:cin|cout|cerr|clog|endl|ios|[io]stream|[io]?fstream|[io]?strstream|set(?:w|precision|fill|iosflags|base)|resetiosflags)\b/g;
  const manipulators = [
    'hex',
    'oct',
    'dec',
    'fixed',
    'left',
    'right',
    'flush',
    'ends',
    'ws',
    'showpoint',
  ];
  const isOnlyStreamed = (name: string): boolean =>
    new RegExp(String.raw`(<<|>>)\s*${name}\b`).test(code) &&
    !new RegExp(String.raw`(?<!(<<|>>|::|\.)\s*)\b${name}\b`).test(code);
  const names = new Set([...(code.match(library) ?? []), ...manipulators.filter(isOnlyStreamed)]);
  if (/\bstring\s+\w/.test(code) && !/\b(class|struct|char|typedef)\b[^;{(]*\bstring\b/.test(code))
    names.add('string');
  return [...names].sort().map((name) => `using std::${name};`);
}

/** Adds lines below the includes that open the program. */
function withPreamble(program: Rewriter, declarations: string[]): string {
  const { source, code, headers } = program;
  // The headers that are gone brought these along.
  if (/\b(cout|cin)\b/.test(code)) headers.add('iostream');
  if (/\b(printf|scanf|puts|getchar)\s*\(/.test(code)) headers.add('cstdio');
  if (/\b(exit|system|s?rand)\s*\(/.test(code)) headers.add('cstdlib');
  if (/\bstr(len|cpy|cmp|cat)\s*\(/.test(code)) headers.add('cstring');
  const includes = [...headers]
    .filter((name) => !code.includes(`<${name}>`) && !code.includes(`<${name.slice(1)}.h>`))
    .map((name) => `#include <${name}>`);
  const lines = source.split('\n');
  const firstCode = code.split('\n').findIndex((line) => /^\s*([^#\s]|#\s*if)/.test(line));
  const last = lines
    .slice(0, Math.max(firstCode, 0))
    .findLastIndex((line) => /^\s*(\/\/ )?#\s*include/.test(line));
  return lines.toSpliced(last + 1, 0, ...includes, ...declarations).join('\n');
}

function originOf(headers: string[]): { id: string; name: string; cause: string } {
  if (
    headers.some((name) => Object.hasOwn(OLD_HEADERS, name) && name !== 'process.h') ||
    headers.includes('dos.h')
  ) {
    const cause = 'This is the C++ of Turbo C++ and other compilers from before the 1998 standard.';
    return { id: 'turbo-cpp', name: 'an old compiler, such as Turbo C++', cause };
  }
  if (headers.includes('windows.h')) {
    const cause =
      '`windows.h` and what it declares exist only on Windows, and are not standard C++.';
    return { id: 'windows-only', name: 'Windows', cause };
  }
  if (headers.length > 0 && headers.every((name) => /^(conio|process)/.test(name))) {
    const cause = `\`${headers[0]}\` comes with Turbo C++ and Windows compilers, and is not standard C++.`;
    return { id: 'windows-only', name: 'DOS or Windows', cause };
  }
  const cause =
    "This uses Microsoft's additions for Visual Studio on Windows, which other compilers lack.";
  return { id: 'visual-studio', name: 'Visual Studio', cause };
}

/** Programs written for Turbo C++, Visual Studio or Windows, whose habits often come mixed. */
export const dialects: Layer = (source, otherFiles = {}) => {
  const program = new Rewriter(source);
  if (BEYOND_MENDING.test(program.code)) return undefined;
  const changes = new Changes();
  const present = Object.keys(otherFiles).map((path) => path.replace(/.*\//, '').toLowerCase());
  const headers = mendIncludes(program, changes, present);
  const isMicrosofts =
    mendCalls(program, changes, MICROSOFT_FUNCTIONS) || /\b_tmain\s*\(/.test(program.code);
  if (headers.length === 0 && !isMicrosofts) return undefined;

  mendMain(program, changes);
  mendCalls(program, changes, CONSOLE_FUNCTIONS);
  mendConsoleHandles(program);
  mendMicrosoftNames(program, changes);
  const isBeforeNamespaces = headers.some((name) => STREAM_HEADER.test(name));
  if (isBeforeNamespaces) mendLoopVariables(program, changes);
  const declarations = isBeforeNamespaces ? usingDeclarations(program) : [];
  const { id, name, cause } = originOf(headers);
  const namespace = declarations.length > 0 ? " Today the library's names need `std::`." : '';
  return {
    id,
    message: `this program was written for ${name}`,
    help: `${cause}${changes}${namespace}`,
    label: 'Make it standard C++',
    line: Number.isFinite(program.line) ? program.line : 1,
    source: withPreamble(program, declarations),
  };
};
