/** Reads and writes the text that `clang -emit-llvm` prints, as far as adding calls to it needs. */

export interface Instruction {
  /** Without its result and its metadata. A pass may replace it, or empty it to remove it. */
  text: string;
  opcode: string;
  /** What to write in place of `text`, which the passes go on reading. */
  replacement?: string;
  /** Such as `%sum`. */
  result?: string;
  /** The label of the block that it is in. */
  block: string;
  /** The number of its `DILocation`. */
  location?: number;
  /** Whether it belongs to one of Clang's own `-fsanitize` checks. */
  isSanitizers: boolean;
  /** New instructions to run just before it, and as soon as its result is known. */
  before: string[];
  after: string[];
}

export interface IrFunction {
  /** Without the `@` and any quotes. */
  name: string;
  header: string;
  /** The number of its `DISubprogram`. */
  subprogram?: number;
  instructions: Instruction[];
}

export interface IrGlobal {
  name: string;
  text: string;
  /** The number of its `DIGlobalVariableExpression`. */
  debugInfo?: number;
}

export interface IrModule {
  globals: IrGlobal[];
  functions: IrFunction[];
  /** Types, declarations and attributes, as they stand. */
  otherLines: string[];
  metadata: Map<number, string>;
}

export const NAME = String.raw`(?:[\w.$-]+|"[^"]*")`;
const FIRST_GLOBAL = new RegExp(`@(${NAME})`);
const RESULT = new RegExp(`^(%${NAME}) = `);
const LABEL = new RegExp(`^(${NAME}):`);
const ATTACHMENTS = /(?:,? ![\w.]+ !\d+)+(?=(?: \{)?$)/;

export const unquoted = (name: string): string => name.replace(/^"|"$/g, '');
export const globalIn = (text: string): string | undefined => {
  const name = FIRST_GLOBAL.exec(text)?.[1];
  return name && unquoted(name);
};

function detachMetadata(line: string): { text: string; debug?: number; attached: string } {
  const attached = line.includes(' !') ? (ATTACHMENTS.exec(line)?.[0] ?? '') : '';
  if (!attached) return { text: line, attached };
  const debug = /!dbg !(\d+)/.exec(attached)?.[1];
  return { text: line.replace(ATTACHMENTS, ''), debug: debug ? +debug : undefined, attached };
}

function readInstruction(line: string, block: string): Instruction {
  const { text: whole, debug, attached } = detachMetadata(line.trim());
  const result = RESULT.exec(whole);
  const text = whole.slice(result?.[0].length ?? 0);
  return {
    text,
    opcode: /^(?:(?:must|no)?tail )?([#\w]+)/.exec(text)?.[1] ?? '',
    result: result?.[1],
    block,
    location: debug,
    isSanitizers: attached.includes('!nosanitize'),
    before: [],
    after: [],
  };
}

function readFunction(text: string): IrFunction {
  // `invoke` and `switch` run over several lines.
  const [first = '', ...lines] = text.replace(/\n(?: {4,}(?![ #])| {2}(?=\]))/g, ' ').split('\n');
  const { text: header, debug } = detachMetadata(first);
  const instructions: Instruction[] = [];
  let block = '';
  for (const line of lines) {
    if (line.startsWith(' ')) instructions.push(readInstruction(line, block));
    else block = LABEL.exec(line)?.[1] ?? block;
  }
  return { name: globalIn(header) ?? '', header, subprogram: debug, instructions };
}

export function readModule(text: string): IrModule {
  const module: IrModule = { globals: [], functions: [], otherLines: [], metadata: new Map() };
  for (let at = 0; at < text.length;) {
    const isFunction = text.startsWith('define ', at);
    const found = text.indexOf(isFunction ? '\n}\n' : '\n', at);
    const end = found < 0 ? text.length : found;
    const line = text.slice(at, end);
    at = end + (isFunction ? 3 : 1);
    if (isFunction) module.functions.push(readFunction(line));
    else if (line.startsWith('!')) module.metadata.set(parseInt(line.slice(1, 12)), line);
    else if (line.startsWith('@')) {
      const { text: definition, debug } = detachMetadata(line);
      module.globals.push({ name: globalIn(line) ?? '', text: definition, debugInfo: debug });
    } else if (line && !line.startsWith(';')) module.otherLines.push(line);
  }
  return module;
}

function writeFunction({ header, instructions }: IrFunction): string {
  const lines = [header];
  /** What must wait for a block's first ordinary instruction: nothing may precede a `phi`. */
  const waiting = new Map<string, string[]>();
  const waitFor = (block: string, code: string[]): unknown =>
    waiting.set(block, [...(waiting.get(block) ?? []), ...code]);
  for (const { opcode, text, block, after } of instructions) {
    if (opcode === 'invoke') waitFor(/ to label %(\S+) unwind/.exec(text)?.[1] ?? '', after);
    if (opcode === 'phi') waitFor(block, after);
  }

  let current = '';
  for (const instruction of instructions) {
    const {
      opcode,
      result,
      block,
      before,
      after,
      replacement: text = instruction.text,
    } = instruction;
    if (block !== current) lines.push(`${(current = block)}:`);
    if (opcode !== 'phi') {
      lines.push(...(waiting.get(block) ?? []));
      waiting.delete(block);
    }
    lines.push(...before);
    if (text && !opcode.startsWith('#')) lines.push(result ? `${result} = ${text}` : text);
    if (opcode !== 'invoke' && opcode !== 'phi') lines.push(...after);
  }
  return `${lines.join('\n')}\n}`;
}

/** Leaves out the debug information, which makes the second compile quicker. */
export const writeModule = ({ globals, functions, otherLines }: IrModule): string =>
  [...otherLines, ...globals.map(({ text }) => text), ...functions.map(writeFunction)].join('\n');
