import type { JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { attempt } from '../cpp/parsed.ts';
import { TextField } from '../parts/controls.tsx';
import { Cpp } from '../parts/Cpp.tsx';
import { IconButton } from '../parts/IconButton.tsx';
import { swapped } from '../parts/lists.ts';
import { Palette } from '../parts/Palette.tsx';
import { Prose } from '../parts/Prose.tsx';
import type { StepperState } from './run.ts';
import { withTyped } from './statements.ts';
import { MAX_READS, MAX_TOKEN_LENGTH, PALETTE, type Read } from './tokens.ts';

interface EditProps {
  tokens: string[];
  step: number;
  update: (change: Partial<StepperState>) => void;
}

export function ReadList({
  reads,
  editable,
  tokens,
  step,
  update,
}: EditProps & { reads: Read[]; editable: boolean }): JSX.Element {
  const list = useRef<HTMLOListElement>(null);
  const remove = (index: number): void => {
    // The last row's button is about to go, and focus with it.
    if (index === tokens.length - 1) list.current?.focus();
    update({ reads: tokens.toSpliced(index, 1), step: index < step ? step - 1 : step });
  };
  return (
    <ol class="fb-reads" aria-label="Reads" tabIndex={-1} ref={list}>
      {reads.map(({ statement }, index) => (
        <li class={index === step - 1 ? 'current' : ''}>
          <button
            type="button"
            class="fb-read"
            aria-current={index === step - 1 && 'step'}
            onClick={() => update({ step: index + 1 })}
          >
            <Cpp source={statement} />
          </button>
          {editable && index > 0 && (
            <IconButton
              icon="up"
              label={`Move read ${index + 1} up`}
              onPress={() => update({ reads: swapped(tokens, index, index - 1) })}
            />
          )}
          {editable && (
            <IconButton
              icon="remove"
              label={`Remove read ${index + 1}`}
              onPress={() => remove(index)}
            />
          )}
        </li>
      ))}
      {reads.length === 0 && <li class="fb-read">No reads yet.</li>}
    </ol>
  );
}

const TOO_MANY = `The stepper holds up to ${MAX_READS} reads.`;

/** Adds a read after the current one, or last if none has run, and runs it. */
export function AddRead({ tokens, step, update }: EditProps): JSX.Element {
  const [typed, setTyped] = useState('');
  const [problem, setProblem] = useState<string>();
  const full = tokens.length >= MAX_READS && TOO_MANY;
  const add = (text: string): boolean => {
    const at = step || tokens.length;
    const { value: reads = [], problem: cause } = attempt(() => withTyped(tokens, at, text));
    const refused = reads.length > MAX_READS ? TOO_MANY : cause;
    setProblem(refused);
    if (!refused) update({ reads, step: at + reads.length - tokens.length });
    return !refused;
  };
  return (
    <>
      <Palette groups={PALETTE} firstGroup=">> a value" full={full} onAdd={add} />
      <div class="fb-w-row">
        <TextField
          label="Or type one"
          placeholder="in.clear();"
          value={typed}
          maxLength={MAX_TOKEN_LENGTH}
          invalid={Boolean(problem)}
          onInput={setTyped}
          onEnter={() => add(typed) && setTyped('')}
        />
        <button type="button" class="fb-button" onClick={() => add(typed) && setTyped('')}>
          Add
        </button>
      </div>
      {problem && (
        <p class="fb-note bad" role="alert">
          <Prose text={problem} />
        </p>
      )}
    </>
  );
}
