// npm runs `prepare` when it packs, when it installs from a git URL, and after a plain install in a
// checkout. Only the first two need a build.
import { spawnSync } from 'node:child_process';
import { realpathSync } from 'node:fs';

const { env } = process;
const isOwnInstall =
  !['pack', 'publish', 'link'].includes(env.npm_command ?? '') &&
  env.npm_config_global !== 'true' &&
  realpathSync(env.npm_config_local_prefix ?? '.') === realpathSync('.') &&
  // npm sets this while it installs the build tools of a git dependency.
  !env._PACOTE_NO_PREPARE_;

if (!isOwnInstall && !env.FAILBIT_PREPARING) {
  // These describe the outer command, and would misdirect an install that the build needs.
  const outer = /^(npm_config_(global|location|dry_run|json|omit)|FAILBIT_BASE)$/i;
  const kept = Object.fromEntries(Object.entries(env).filter(([name]) => !outer.test(name)));
  const { status } = spawnSync('npm run build', {
    shell: true,
    env: { ...kept, FAILBIT_PREPARING: '1' },
    // `npm pack` prints the archive's name on standard output, and scripts read it.
    stdio: ['ignore', 2, 2],
  });
  process.exitCode = status ?? 1;
}
