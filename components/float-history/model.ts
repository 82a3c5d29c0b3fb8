import { toBits } from '../../src/core/floats/bits.ts';
import { shortest } from '../../src/core/floats/shortest.ts';
import {
  ALL_DIGITS,
  KEPT_DIGITS,
  operationText,
  paperText,
  rightDigits,
  storedText,
} from '../../src/diagnosis/floats/values.ts';
import type { FloatStep } from '../../src/runner/float-observations.ts';
import { siteUrl } from '../site/url.ts';
import { floatInspectorUrl } from '../widgets/float-inspector/url.ts';
import { stateFragment } from '../widgets/frame/fragment.ts';
import type { LineState } from '../widgets/number-line/model.ts';

/** One step as it is shown. */
export interface Row {
  what: string;
  /** The stored value, split around its wrong digits. */
  stored: [right: string, wrong: string, exponent: string];
  paper: string;
  verdict: string;
}

const ORIGINS: Partial<Record<string, string>> = {
  integer: 'from an integer',
  read: 'read as',
  constant: 'written as',
  unknown: 'from the library',
};

function whatOf(step: FloatStep): string {
  const { op, name, rounds, text } = step;
  const [origin, operation] = [ORIGINS[op], operationText(step)];
  const named = name ? `\`${name}\`, ` : '';
  if (origin)
    return named + (text ? `${origin} \`${text}\`` : op === 'constant' ? 'a constant' : origin);
  const round = rounds > 1 ? ` (update ${rounds.toLocaleString('en')})` : '';
  if (!operation) return `${named}a result of \`${op}\`${round}`;
  return `\`${name ? `${name} = ` : ''}${operation}\`${round}`;
}

function split(text: string, right: number): Row['stored'] {
  const [mantissa = '', exponent = ''] = text.split(/(?=e[+-])/);
  let at = mantissa.search(/[1-9]/);
  if (at < 0) return right === 0 ? ['', text, ''] : [text, '', ''];
  for (let left = right; left > 0 && at < mantissa.length; at++)
    left -= Number(mantissa[at] !== '.');
  return [mantissa.slice(0, at), mantissa.slice(at), exponent];
}

function verdictOf(right: number, kept: number): string {
  if (right === Infinity) return 'Exact';
  if (right >= kept) return 'Only rounded, no digits lost';
  const lost = kept - right;
  return right === 0
    ? 'All digits lost'
    : `${right} right, ${lost} ${lost === 1 ? 'digit' : 'digits'} lost`;
}

export function rowOf(step: FloatStep): Row {
  const { stored, type, paper } = step;
  const text = storedText(stored, type);
  if (!paper || !Number.isFinite(stored))
    return {
      what: whatOf(step),
      stored: [text, '', ''],
      paper: Number.isFinite(stored) ? 'not known' : '',
      verdict: '',
    };
  const right = rightDigits(stored, paper);
  return {
    what: whatOf(step),
    stored: split(text, right),
    paper: right === Infinity ? text : paperText(paper, ALL_DIGITS[type] + 2),
    verdict: verdictOf(right, KEPT_DIGITS[type]),
  };
}

export const inspectorUrl = ({ stored, type }: FloatStep): string =>
  floatInspectorUrl(type, toBits(stored, type));

/** Where the value on paper would be stored as another float, the two are shown side by side. */
export function numberLineUrl({ stored, type, paper }: FloatStep): string {
  const value = shortest(stored, type);
  const other = paper ? shortest(Math.abs(paper[0]) <= paper[2] ? 0 : paper[0], type) : value;
  const isApart = other !== value && Number.isFinite(Number(other));
  const state: LineState = {
    mode: isApart ? 'comparing' : 'spacing',
    value,
    format: type,
    decimals: 2,
    other: isApart ? other : value,
    tolerance: '0',
    measure: 'absolute',
    zoomOut: null,
  };
  return siteUrl('/tools/number-line/') + stateFragment(state);
}
