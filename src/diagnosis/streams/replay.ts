import type { Library } from '../../core/library.ts';
import { runOperations } from '../../core/streams/run.ts';
import type { Operation, Step } from '../../core/streams/types.ts';
import { VALUE_TYPES } from '../../core/values.ts';
import type { FormatSettings, TraceEvent } from '../../runner/stream-events.ts';

function operationFor({ op, type: name, value }: TraceEvent): Operation | undefined {
  const type = VALUE_TYPES.find((known) => known === name);
  if (type && op === '>>') return { op: 'read', type };
  if (type && op === '<<' && value !== undefined) return { op: 'write', type, value };
  return undefined;
}

/** What the core makes of a recorded `>>` or `<<`. Undefined where the record does not hold enough. */
export function replay(
  event: TraceEvent,
  library: Library,
  settings: FormatSettings = event.settings,
): Step | undefined {
  const operation = operationFor(event);
  if (!operation || event.shortened || event.customLocale) return undefined;
  const text = event.kind === 'read' ? `${event.consumed}${event.following}` : '';
  try {
    return runOperations([operation], { ...settings, ...event.before, text, library })[0];
  } catch (error) {
    // The core refuses absurd settings, such as a width of a billion.
    if (error instanceof RangeError) return undefined;
    throw error;
  }
}
