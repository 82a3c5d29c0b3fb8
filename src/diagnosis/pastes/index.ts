import type { Program } from '../../runner/types.ts';
import { normalizeSource } from '../../text/normalize.ts';
import type { Finding } from '../finding.ts';
import { htmlEntities, typography } from './characters.ts';
import { dialects } from './dialects/index.ts';
import type { Layer, Mended } from './layer.ts';
import { lineNumbers } from './line-numbers.ts';
import { captions, fences, wrapping } from './markdown.ts';
import { severalFiles } from './several-files.ts';

/** Outermost first: each can read the code only once those before it are gone. */
const LAYERS: Layer[] = [
  htmlEntities,
  lineNumbers,
  fences,
  wrapping,
  captions,
  typography,
  severalFiles,
  dialects,
];
const MOST_STEPS = 12;
/** The layers run on the page's own thread. Longer code gets the compiler's errors. */
const MOST_CHARACTERS = 50_000;

function outermost(source: string, { sources }: Program): Mended | undefined {
  // The runner does the same, so no-break spaces alone never stop a compile.
  const plain = normalizeSource(source.replaceAll('\r\n', '\n'), 'cpp');
  for (const layer of LAYERS) {
    const mended = layer(plain, sources);
    if (mended && mended.source !== plain) return mended;
  }
  return undefined;
}

/** For C++ that did not compile: what came along when it was pasted, with one fix for all of it. */
export function pasteFindings(program: Program): Finding[] {
  if (program.source.length > MOST_CHARACTERS) return [];
  const steps: Mended[] = [];
  let text = program.source;
  for (let step; steps.length < MOST_STEPS && (step = outermost(text, program));) {
    steps.push(step);
    text = step.source;
  }
  const [first] = steps;
  if (!first) return [];
  const { id, message, line } = first;
  const helps = new Map(steps.toReversed().map((step) => [step.id, step.help]));
  const help = [...new Set(steps.map((step) => helps.get(step.id)))].join(' ');
  const fix = {
    label: helps.size > 1 ? 'Mend the pasted code' : first.label,
    source: program.source,
    edits: [{ from: 0, to: program.source.length, text }],
  };
  return [
    { id, severity: 'error', origin: 'compiler', message, help, file: 'main.cpp', line, fix },
  ];
}
