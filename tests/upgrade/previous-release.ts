import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, renameSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { PROJECT_ROOT } from '../../scripts/root.ts';

/** The commit of the last release, which learners upgrade from. */
export const COMMIT = '7903d35';

export const PREVIOUS_SITE = join(PROJECT_ROOT, '.cache', `release-${COMMIT}`);

function run(command: string, cwd: string): void {
  // What npm says of this project would misdirect the other one's install.
  const outer = /^(npm_(package_.*|config_local_prefix)|FAILBIT_BASE)$/i;
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !outer.test(name)));
  const { status } = spawnSync(command, { cwd, env, shell: true, stdio: 'inherit' });
  if (status !== 0) throw new Error(`Building release ${COMMIT} failed at \`${command}\`.`);
}

/** A shallow clone and a source archive have no such commit. */
export const canBuildPreviousRelease = (): boolean =>
  existsSync(PREVIOUS_SITE) ||
  spawnSync('git', ['cat-file', '-e', `${COMMIT}^{commit}`], { cwd: PROJECT_ROOT }).status === 0;

/** Builds the last release's site with its own packages and compiler, unless that is done. */
export function buildPreviousRelease(): void {
  if (existsSync(PREVIOUS_SITE)) return;
  console.log(`Building release ${COMMIT}. This takes a few minutes, once.`);
  const checkout = mkdtempSync(join(tmpdir(), 'failbit-release-'));
  try {
    run(`git clone --quiet --shared --no-checkout "${PROJECT_ROOT}" .`, checkout);
    run(`git checkout --quiet --detach ${COMMIT}`, checkout);
    run('node scripts/ensure-installed.mjs', checkout);
    run('npm run build', checkout);
    const partial = `${PREVIOUS_SITE}.${process.pid}.tmp`;
    cpSync(join(checkout, 'dist'), partial, { recursive: true });
    renameSync(partial, PREVIOUS_SITE);
  } finally {
    rmSync(checkout, { recursive: true, force: true });
  }
}
