import { allParts, totalBytes } from '../src/runner/cpp/delivery/manifest.ts';
import { ensureToolchain } from '../toolchain/index.ts';

console.log('Preparing the C++ compiler. The first time takes a minute or two.');
const megabytes = totalBytes(allParts(await ensureToolchain())) / 1e6;
console.log(`The C++ compiler is in public/compiler (${megabytes.toFixed(1)} MB).`);
