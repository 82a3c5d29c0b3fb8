import type { Call, Callee } from '../../instrument/plan.ts';
import type { MemoryChecks } from '../memory/checks.ts';
import { holdsFilling } from '../memory/filling.ts';
import { partsAt, subjectOf } from '../memory/subject.ts';
import type { WatchedRun } from '../run.ts';
import type { Arguments, Model, Modeller } from './model.ts';

/** Checks of text that ends with a null character, in memory whose size the library cannot know. */
export class CStrings {
  private readonly run: WatchedRun;
  private readonly checks: MemoryChecks;

  constructor(run: WatchedRun, checks: MemoryChecks) {
    this.run = run;
    this.checks = checks;
  }

  length(address: number): number {
    return Math.max(0, this.run.memory.bytes.indexOf(0, address) - address);
  }

  read(address: number): void {
    const block = this.checks.reach(address, 1, false);
    if (!block || block.storage?.kind === 'literal') return;
    this.checks.checkText(address, 'pointer');
    const { bytes } = this.run.memory;
    const end = Math.min(address + this.length(address), block.end);
    // Text that runs on into unset bytes was never ended, even if a zero lies beyond them.
    let isUnset = false;
    for (let at = address; at + 4 <= end && !isUnset; at++) isUnset = holdsFilling(bytes, at, 4);
    if (end < block.end && !isUnset) return;
    this.checks.checkValue(block, address, 1);
    this.run.fail({ kind: 'unterminated', subject: subjectOf(block), via: this.via });
  }

  /** `count` includes the null character. An array inside a struct has only its own room. */
  write(address: number, count: number): void {
    const block = this.checks.reach(address, 0, true);
    if (!block) return;
    const parts = partsAt(block, address).slice(0, -1);
    const array = parts.at(-1);
    const isArray = array?.type.kind === 'array' && array.type.bytes > 1;
    const room = (isArray ? array.start + array.type.bytes : block.end) - address;
    const subject = subjectOf(block, isArray ? parts : []);
    if (count > room)
      this.run.fail({ kind: 'text-too-long', subject, needed: count, room, via: this.via });
  }

  /** For a call that has stored text of a length that could not be known before. */
  written(address: number): void {
    this.write(address, this.length(address) + 1);
  }

  private get via(): string | undefined {
    return this.run.top.call?.callee?.name;
  }
}

const READS_FIRST =
  /^(strlen|strr?chr|strdup|ato(i|f|ll?)|strto(d|f|u?ll?)|f?puts|perror|remove|getenv|system)$/;
const READS_TWO = /^(str(case)?cmp|strcoll|strstr|strc?spn|strpbrk|fopen|rename)$/;
const TAKES_TEXT = /^basic_(string|string_view|[io]?fstream)$/;

/** The index of a `const char*` that comes without a length, as in `out << name` or `string(name)`. */
function textParameter({ parameters }: Call, { owner, name, symbol }: Callee): number {
  const applies = owner ? TAKES_TEXT.test(owner) : /^(ls|pl|eq)$/.test(name);
  const isCounted = parameters.some(({ type }) => type === 'i32') && !owner?.endsWith('fstream');
  const pointers = parameters.flatMap(({ type, bytes, holds }, index) =>
    type === 'ptr' && bytes === 0 && !holds ? index : [],
  );
  const isText = applies && !isCounted && /PK(c|S\w*_|T_)/.test(symbol);
  return isText && pointers.length === 1 ? (pointers[0] ?? -1) : -1;
}

export const cStringChecks =
  (run: WatchedRun, checks: MemoryChecks, text: CStrings): Modeller =>
  (call, callee): Model | undefined => {
    const { owner, name, symbol } = callee;
    const before = (check: (args: Arguments) => unknown): Model => ({
      before: (args) => void (run.checking && check(args)),
    });
    const range = (address: number, count: number, writes: boolean): unknown =>
      count !== 0 && checks.reach(address, count >>> 0, writes);

    if (owner === 'basic_istream' && /^(get|getline)$/.test(name) && symbol.includes('EPc'))
      return { after: ([, buffer, size]) => void (size > 0 && text.written(buffer)) };
    if (!owner && name === 'rs' && /P(S\w*_|T_)$/.test(symbol))
      return { after: ([, buffer]) => text.written(buffer) };
    if (owner === 'basic_ostream' && name === 'write')
      return before(([, from, count]) => range(from, count, false));
    if (symbol !== name) {
      const index = textParameter(call, callee);
      return index < 0 ? undefined : before((args) => text.read(args[index] as number));
    }

    if (READS_FIRST.test(name)) return before(([address]) => address && text.read(address));
    if (READS_TWO.test(name)) return before(([a, b]) => [text.read(a), text.read(b)]);
    switch (name) {
      case 'strcpy':
        return before(([to, from]) => [text.read(from), text.write(to, text.length(from) + 1)]);
      case 'strcat':
      case 'strncat':
        return before(([to, from, most]) => {
          text.read(to);
          if (name === 'strcat') text.read(from);
          const added = Math.min(text.length(from), name === 'strcat' ? Infinity : most >>> 0);
          text.write(to, text.length(to) + added + 1);
        });
      case 'strncpy':
        return before(([to, , count]) => text.write(to, count >>> 0));
      case 'strtok':
        return before(([address]) => address && [text.read(address), range(address, 1, true)]);
      case 'memcmp':
        return before(([a, b, count]) => [range(a, count, false), range(b, count, false)]);
      case 'fwrite':
        return before(([from, size, count]) => range(from, size * count, false));
      case 'fread':
        return { after: ([to, size], count) => void range(to, size * count, true) };
      case 'fgets':
        return { after: ([to], result) => void (result && text.written(to)) };
    }
    return undefined;
  };

/** Notes a comparison that fails only because `fgets` kept the newline. */
export const keptNewlines =
  (run: WatchedRun, { blocks }: MemoryChecks): Modeller =>
  ({ place }, { symbol }) => {
    if (symbol === 'fgets') {
      return {
        after([buffer]) {
          const block = blocks.at(buffer);
          if (block) block.lineRead = place;
        },
      };
    }
    if (symbol !== 'strcmp') return undefined;
    let isNoted = false;
    return {
      after([a, b], result) {
        const [line, other] = blocks.at(a)?.lineRead ? [a, b] : [b, a];
        const read = blocks.at(line)?.lineRead;
        if (isNoted || result === 0 || !read) return;
        const text = run.memory.cString(other);
        isNoted = text !== '' && run.memory.cString(line) === `${text}\n`;
        if (isNoted) run.note({ kind: 'newline-compared', text, read });
      },
    };
  };
