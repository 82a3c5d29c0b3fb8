import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { decodeText } from '../src/text/index.ts';
import { checkVectors } from './conformance/vectors.ts';

const FAILURES_SHOWN = 50;

function refuse(message: string): never {
  console.error(message);
  process.exit(2);
}

function readVectors(file: string): string {
  try {
    // npm runs scripts from the package root, but the path was typed somewhere else.
    return decodeText(readFileSync(resolve(process.env.INIT_CWD ?? '.', file)));
  } catch (error) {
    return refuse(`Cannot read ${file}: ${error instanceof Error ? error.message : String(error)}`);
  }
}

const files = process.argv.slice(2);
if (files.length === 0) refuse('Usage: npm run conformance -- FILE.jsonl...');

let passed = 0;
let failed = 0;
for (const file of files) {
  const report = checkVectors(readVectors(file));
  const { failures } = report;
  if (report.passed + failures.length === 0) refuse(`${file} holds no cases.`);
  for (const failure of failures.slice(0, FAILURES_SHOWN)) console.log(`${file}, ${failure}`);
  if (failures.length > FAILURES_SHOWN)
    console.log(`${file}: ${failures.length - FAILURES_SHOWN} more failures`);
  passed += report.passed;
  failed += failures.length;
}
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
