export { DecodeError, decodeInput, decodeSource, decodeText } from './decode.ts';
export { normalizeSource } from './normalize.ts';
