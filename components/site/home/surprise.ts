import { runOperations, type Step } from '../../../src/core/index.ts';

export interface Reading {
  a: string;
  b: string;
  eof: boolean;
  fail: boolean;
  bad: boolean;
  explanation: string;
}

export const INITIAL_VALUE = -1;

/** Each has a different surprise, except the last, which works. */
export const samples: string[] = ['3.14 42', '0x1F 7', '9999999999 1', '7', '10-4', '3 14'];

/** These are hard to see between quotation marks. */
const CHARACTER_NAMES: Record<string, string> = { '.': 'a dot', ',': 'a comma' };

function explainRead(name: string, { reason, stored, state }: Step): string {
  const [character = ''] = new TextDecoder().decode(unread(state));
  const next = CHARACTER_NAMES[character] ?? `“${character}”`;
  switch (reason) {
    case 'already-failed':
      return `A failed stream skips every read, so ${name} is untouched.`;
    case 'already-at-end':
    case 'end-of-input':
      return `No text is left for ${name}, so the read fails and leaves it untouched.`;
    case 'overflow':
      return `That is out of range for an int: ${name} gets the nearest limit and the read fails.`;
    case 'incomplete-number':
      return `A sign needs digits after it, so the read fails and sets ${name} to 0.`;
    case 'not-a-number':
      return `No int starts with ${next}, so the read fails and sets ${name} to 0.`;
    case 'stopped-at-character':
      return `Reading ${name} takes ${stored} and stops at ${next}.`;
    default:
      return `Reading ${name} takes ${stored}.`;
  }
}

function unread({ text, position }: Step['state']): Uint8Array {
  return new TextEncoder().encode(text).subarray(position);
}

/** What `in >> a >> b` does with this text, for two ints. */
export function readTwoInts(text: string): Reading {
  const read = { op: 'read', type: 'int' } as const;
  const steps = runOperations([read, read], { kind: 'istringstream', text });
  const [first, second] = steps as [Step, Step];
  const { eof, fail, bad } = second.state;
  return {
    a: String(first.stored ?? INITIAL_VALUE),
    b: String(second.stored ?? INITIAL_VALUE),
    eof,
    fail,
    bad,
    explanation: `${explainRead('a', first)} ${explainRead('b', second)}`,
  };
}
