import { createHash } from 'node:crypto';

export function sha256(...inputs: (string | Uint8Array)[]): string {
  return inputs.reduce((hash, input) => hash.update(input), createHash('sha256')).digest('hex');
}

/** A hash of plain data, which may hold maps, sets and bytes. */
export function fingerprint(value: unknown): string {
  if (value instanceof Uint8Array) return sha256('bytes', value);
  if (value === null || !['object', 'function'].includes(typeof value)) {
    return sha256(typeof value, String(value));
  }
  if (Array.isArray(value) || value instanceof Map || value instanceof Set) {
    return sha256('list', ...[...value].map(fingerprint));
  }
  // It may keep its state where no hash can see it.
  if (Object.getPrototypeOf(value) !== Object.prototype) {
    throw new Error(`Only plain data can be an input of the cache, and not ${String(value)}.`);
  }
  return sha256('object', fingerprint(Object.entries(value as object)));
}
