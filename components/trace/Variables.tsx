import type { JSX } from 'preact';
import type { ShownVariable, Timeline } from '../../src/diagnosis/steps/timeline.ts';
import { HOW } from '../../src/runner/steps.ts';

interface Props {
  variables: ShownVariable[];
  changed: ShownVariable[];
  timeline: Timeline;
  onJump(step: number): void;
}

const VERBS: Record<number, string> = {
  [HOW.initialized]: 'initialized',
  [HOW.assigned]: 'assigned',
  [HOW.changed]: 'changed',
};
const KINDS_NAMED = /^(global|static|member|capture)$/;
/** A part without a value, as opposed to a question mark in a string. */
const hasUnsetPart = ({ text }: ShownVariable): boolean =>
  text.replace(/"(\\.|[^"\\])*"|'(\\.|[^'\\])*'/g, '').includes('?');

function Lock(): JSX.Element {
  return (
    <svg class="trace-lock" viewBox="0 0 12 12" role="img" aria-label="locked">
      <title>const: it cannot be changed</title>
      <path
        d="M3.5 5V3.5a2.5 2.5 0 0 1 5 0V5"
        fill="none"
        stroke="currentColor"
        stroke-width="1.4"
      />
      <rect x="2" y="5" width="8" height="6.5" rx="1" fill="currentColor" />
    </svg>
  );
}

function Value({ text, cursor, hasValue }: ShownVariable): JSX.Element {
  if (!hasValue) return <em>{text}</em>;
  if (cursor === undefined) return <code>{text}</code>;
  return (
    <code>
      {text.slice(0, cursor)}
      <span class="trace-cursor" role="img" aria-label="cursor" />
      {text.slice(cursor)}
    </code>
  );
}

/** The variables in scope. Each says how it last got its value, and that leads to the step that did it. */
export function Variables({ variables, changed, timeline, onJump }: Props): JSX.Element {
  if (variables.length === 0) return <p class="trace-muted">There are no variables here.</p>;
  return (
    <>
      <ul class="trace-variables" aria-label="Variables">
        {variables.map((variable) => {
          const { id, name, type, kind, refersTo, isLocked, isHidden, how, writer } = variable;
          const isChanged = changed.includes(variable);
          return (
            <li key={id} class={`${isChanged ? 'changed' : ''} ${isHidden ? 'hidden-name' : ''}`}>
              <span class="trace-name">
                <code>{name}</code> {isLocked && <Lock />}
              </span>{' '}
              <span class="trace-value">
                <Value {...variable} />
                {refersTo && (
                  <span class="trace-muted">
                    {' '}
                    refers to <code>{refersTo}</code>
                  </span>
                )}
                {isHidden && <span class="trace-muted"> hidden by another {name}</span>}
                {isChanged && <span class="sr-only"> (just changed)</span>}
              </span>{' '}
              <span class="trace-about">
                <span>{KINDS_NAMED.test(kind) ? `${kind} ${type}` : type}</span>{' '}
                {writer !== undefined && (
                  <button type="button" title="Go to that step" onClick={() => onJump(writer)}>
                    <span class="sr-only">Last write of {name}: </span>
                    {VERBS[how]} on line {timeline.placeAt(writer)?.line}
                  </button>
                )}
              </span>
            </li>
          );
        })}
      </ul>
      {variables.some(hasUnsetPart) && (
        <p class="trace-muted">
          A <code>?</code> is a part that has no value yet.
        </p>
      )}
    </>
  );
}
