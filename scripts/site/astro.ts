import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { PROJECT_ROOT } from '../root.ts';

/** Runs an Astro command with telemetry off, and exits with its status if it fails. */
export function runAstro(args: string[], env: NodeJS.ProcessEnv = {}): void {
  const command = fileURLToPath(
    new URL('bin/astro.mjs', import.meta.resolve('astro/package.json')),
  );
  const { status } = spawnSync(process.execPath, [command, ...args], {
    cwd: PROJECT_ROOT,
    stdio: 'inherit',
    env: { ...process.env, ...env, ASTRO_TELEMETRY_DISABLED: '1' },
  });
  if (status !== 0) process.exit(status ?? 1);
}
