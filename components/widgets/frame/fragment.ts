import { checksum } from '../../share/format.ts';

/**
 * A fragment reads `state=<version>.<checksum>.<payload>`. In version 1 the payload is the widget's
 * state (see states.ts) as JSON, in UTF-8, in base64url without padding.
 */
export const STATE_PREFIX = '#state=';
export const STATE_VERSION = 1;

export type WidgetName =
  | 'format-lab'
  | 'read-stepper'
  | 'float-inspector'
  | 'number-line'
  | 'drift-plot'
  | 'const-explorer'
  | 'open-modes';

export function stateFragment(state: object): string {
  const bytes = new TextEncoder().encode(JSON.stringify(state));
  const payload = btoa(String.fromCharCode(...bytes))
    .replaceAll('+', '-')
    .replaceAll('/', '_')
    .replaceAll('=', '');
  return STATE_PREFIX + [STATE_VERSION, checksum(payload), payload].join('.');
}
