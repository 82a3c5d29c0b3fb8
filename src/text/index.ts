export { DecodeError, decodeInput, decodeSource, decodeText } from './decode.ts';
export { normalizeInput, normalizeSource } from './normalize.ts';
