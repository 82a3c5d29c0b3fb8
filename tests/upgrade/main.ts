/** `npm run test:upgrade`: a learner of the last release meets this one. Run `npm run build` first. */
import { spawnSync } from 'node:child_process';
import { IGNORED_BY, readFolder, runIfStale } from '../../scripts/cache/index.ts';
import { browserVersion } from '../support/browser-version.ts';
import { buildPreviousRelease, canBuildPreviousRelease, COMMIT } from './previous-release.ts';

if (canBuildPreviousRelease()) {
  const inputs = [await browserVersion(), readFolder('.', IGNORED_BY.browserTests)];
  await runIfStale({ name: 'result of the upgrade test', inputs }, () => {
    buildPreviousRelease();
    const command = 'playwright test --config tests/upgrade/playwright.config.ts';
    if (spawnSync(command, { shell: true, stdio: 'inherit' }).status !== 0) process.exit(1);
  });
} else {
  console.log(
    `SKIPPED: the upgrade from the last release was not tested, as its commit ${COMMIT} is not in ` +
      'this checkout. In a shallow clone, run `git fetch --unshallow` first.',
  );
}
