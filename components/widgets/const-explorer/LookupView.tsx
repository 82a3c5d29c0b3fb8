import type { JSX } from 'preact';
import { Choice, Ticks, Why } from '../parts/controls.tsx';
import { Listing } from './Listing.tsx';
import { lookupLines, resolve, SCOPES, SPELLINGS, USINGS, type Lookup } from './lookup.ts';

interface LookupViewProps {
  lookup: Lookup;
  /** The parts that the learner may change; all of them by default. */
  edit: (keyof Lookup)[] | undefined;
  onChange: (lookup: Lookup) => void;
}

export function LookupView({ lookup, edit, onChange }: LookupViewProps): JSX.Element {
  const { result, value, marked, why } = resolve(lookup);
  const compiles = value !== undefined;
  const lines = lookupLines(lookup).map(({ text, role }) => {
    if (role && marked.includes(role)) {
      return compiles
        ? { text, mark: 'good' as const, tag: 'found' }
        : { text, mark: 'bad' as const, tag: result };
    }
    return { text, mark: role === 'use' ? ('current' as const) : undefined };
  });
  const control = <Key extends keyof Lookup>(
    key: Key,
  ): { value: Lookup[Key]; disabled: boolean; onChange: (value: Lookup[Key]) => void } => ({
    value: lookup[key],
    disabled: edit !== undefined && !edit.includes(key),
    onChange: (changed) => onChange({ ...lookup, [key]: changed }),
  });
  return (
    <>
      <div class="fb-w-columns even">
        <div class="fb-w-stack">
          <Ticks label="Declare an x in these scopes" options={SCOPES} {...control('declare')} />
          <Choice label="Using" options={USINGS} {...control('using')} />
          <Choice label="Name to print" options={SPELLINGS} {...control('name')} />
        </div>
        <Listing lines={lines} />
      </div>
      <Why
        text={`${compiles ? `It compiles and prints ${value}.` : 'It does not compile.'} ${why}`}
        tone={compiles ? 'good' : 'bad'}
      />
    </>
  );
}
