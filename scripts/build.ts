import { parseBase } from '../src/site/base.ts';
import { buildLib } from './build-lib.ts';
import { buildSite } from './site/build-site.ts';
import { ensureToolchain } from '../toolchain/index.ts';

await ensureToolchain(process.argv.includes('--smallest') ? 'smallest' : 'quick');
await buildSite({ name: 'site', base: parseBase(process.env.FAILBIT_BASE), folder: 'dist' });
await buildLib();
