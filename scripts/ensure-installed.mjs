// Runs on the host's Node before any dependency exists, so it is plain JavaScript.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';

const OLDEST_NODE = 20;
const STAMP = 'node_modules/.failbit-installed';

if (parseInt(process.versions.node) < OLDEST_NODE) {
  console.error(`failbit needs Node ${OLDEST_NODE} or later, and this is ${process.version}.`);
  process.exit(1);
}

// npm has itself installed what a pack or a git dependency is built with.
if (process.env.FAILBIT_PREPARING && existsSync('node_modules')) process.exit(0);

const wanted = createHash('sha256').update(readFileSync('package-lock.json')).digest('hex');
if (!existsSync(STAMP) || readFileSync(STAMP, 'utf8') !== wanted) {
  console.log('Installing dependencies...');
  // `npm install` keeps node_modules, which may hold the very Node that is running this script.
  const verb = existsSync('node_modules') ? 'install --no-save' : 'ci';
  const { status } = spawnSync(`npm ${verb} --include=dev --loglevel=error --no-audit --no-fund`, {
    shell: true,
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(STAMP, wanted);
}
