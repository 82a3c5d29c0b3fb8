import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { cached } from '../cache.ts';
import { upstreamModule, upstreamVersion } from '../upstream.ts';
import { adaptLlvm } from './index.ts';

let adapted: ReturnType<typeof adaptLlvm> | undefined;

/** The build needs the whole module, with its optimizer. The site serves the pruned one. */
export function llvmModule(variant: 'whole' | 'pruned'): Promise<Uint8Array> {
  const sources = ['index.ts', 'function-body.ts', 'prune.ts'].map((name) =>
    readFileSync(join(import.meta.dirname, name)),
  );
  return cached(`llvm-${variant}`, [upstreamVersion(), ...sources], async () => {
    adapted ??= adaptLlvm(upstreamModule());
    return adapted[variant];
  });
}
