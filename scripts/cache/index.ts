export { fingerprint, sha256 } from './hash.ts';
export { codeOf, readFolder, type Exclusion } from './inputs.ts';
export { IGNORED_BY } from './scopes.ts';
export * from './store.ts';
