import { checksum } from '../../share/format.ts';
import { STATE_PREFIX, STATE_VERSION, type WidgetName } from './fragment.ts';
import { STATE_SCHEMAS } from './states.ts';

/** Several times the longest state that a widget can hold. */
const MAX_FRAGMENT_LENGTH = 32_000;

export type LinkedState = { state: object } | { problem: string };

function decode(payload: string): unknown {
  try {
    const binary = atob(payload.replaceAll('-', '+').replaceAll('_', '/'));
    return JSON.parse(new TextDecoder().decode(Uint8Array.from(binary, (c) => c.charCodeAt(0))));
  } catch {
    return undefined;
  }
}

export function readFragment(widget: WidgetName, fragment: string): LinkedState {
  if (fragment.length > MAX_FRAGMENT_LENGTH) {
    return { problem: 'This link is longer than any that this tool makes.' };
  }
  const [version, sum, payload = ''] = fragment.slice(STATE_PREFIX.length).split('.');
  if (Number(version) > STATE_VERSION) {
    return { problem: 'This link comes from a newer version of the site. Reload the page.' };
  }
  if (Number(version) !== STATE_VERSION || sum !== checksum(payload)) {
    return { problem: 'This link is damaged: it was cut short or changed. Ask for it again.' };
  }
  const parsed = STATE_SCHEMAS[widget].safeParse(decode(payload));
  if (parsed.success) return { state: parsed.data };
  return { problem: 'This link holds settings that this tool does not have.' };
}
