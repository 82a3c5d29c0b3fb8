import { normalizeInput } from './normalize.ts';
import { replaceOutside } from './scan.ts';

/** Its message is a sentence for whoever chose the file, and names the cause. */
export class DecodeError extends Error {
  override name = 'DecodeError';
}

type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be' | 'utf-32le' | 'utf-32be';

const BYTE_ORDER_MARKS: [string, Encoding][] = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe\0\0', 'utf-32le'],
  ['\0\0\xfe\xff', 'utf-32be'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
];

const OTHER_FORMATS: [string, string][] = [
  ['PK\x03\x04', 'a ZIP archive or a word processor document'],
  ['\xd0\xcf\x11\xe0', 'a word processor document'],
  ['{\\rtf1', 'a rich text (RTF) document'],
  ['%PDF-', 'a PDF document'],
  ['\x89PNG', 'an image'],
  ['\xff\xd8\xff', 'an image'],
  ['\x7fELF', 'a compiled program'],
  ['MZ\x90\0', 'a compiled program'],
  ['\x1f\x8b', 'a compressed archive'],
];

// Bytes 0x80 to 0x9f. TextDecoder reads them as Latin-1 in some releases of Node.
const WINDOWS_1252 = '€\ufffd‚ƒ„…†‡ˆ‰Š‹Œ\ufffdŽ\ufffd\ufffd‘’“”•–—˜™š›œ\ufffdžŸ';
const UTF8_SEQUENCE = /[\xc2\xc3][\x80-\xbf]|\xe2[\x80-\x9f][\x80-\xbf]/;
// Western words never hold this many accented letters in a row; Cyrillic or CJK read as 1252 do.
const NOT_WESTERN = /[\x81\x8d\x8f\x90\x9d]|[\x80-\x9f\xa1-\xff]{4}/;
const ADVICE = 'Save it as UTF-8.';

const startsWith = (bytes: Uint8Array, mark: string): boolean =>
  [...mark].every((character, index) => bytes[index] === character.charCodeAt(0));

const lineAt = (text: string, index: number): number => text.slice(0, index).split('\n').length;

function fromCodePoints(points: Uint8Array | Uint32Array): string {
  let text = '';
  for (let start = 0; start < points.length; start += 8192) {
    text += String.fromCodePoint(...points.subarray(start, start + 8192));
  }
  return text;
}

function decodeStrictly(bytes: Uint8Array, encoding: Encoding): string | undefined {
  try {
    if (!encoding.startsWith('utf-32')) {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes);
    }
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    return fromCodePoints(
      Uint32Array.from({ length: Math.ceil(bytes.length / 4) }, (_, index) =>
        view.getUint32(4 * index, encoding === 'utf-32le'),
      ),
    );
  } catch {
    return undefined;
  }
}

/** Mostly-ASCII text in UTF-16 has a zero in every other byte. */
function unmarkedUtf16(bytes: Uint8Array): Encoding | undefined {
  const sample = bytes.subarray(0, 4096);
  const zeros = (parity: number): number =>
    sample.filter((byte, index) => byte === 0 && index % 2 === parity).length;
  const [even, odd] = [zeros(0), zeros(1)];
  if (Math.max(even, odd) <= sample.length / 4 || Math.min(even, odd) > sample.length / 16) {
    return undefined;
  }
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** `relevant` blanks the parts of the text in which a wrong guess does no harm. */
function decodeLegacy(bytes: Uint8Array, relevant: (text: string) => string): string {
  const latin1 = fromCodePoints(bytes);
  const judged = relevant(latin1);
  const mixed = UTF8_SEQUENCE.exec(judged);
  const foreign = NOT_WESTERN.exec(judged);
  const lossy = new TextDecoder().decode(bytes);
  if ((mixed || foreign) && !relevant(lossy).includes('\ufffd')) return lossy;
  if (mixed && mixed.index <= (foreign?.index ?? Infinity)) {
    throw new DecodeError(
      `The file mixes encodings: line ${lineAt(judged, mixed.index)} holds UTF-8, but line ${lineAt(lossy, lossy.indexOf('\ufffd'))} is not valid UTF-8. ${ADVICE}`,
    );
  }
  if (foreign) {
    throw new DecodeError(
      `The file's encoding is unknown: line ${lineAt(judged, foreign.index)} is neither UTF-8 nor Windows-1252. ${ADVICE}`,
    );
  }
  return latin1.replace(/[\x80-\x9f]/g, (byte) => WINDOWS_1252.charAt(byte.charCodeAt(0) - 0x80));
}

function decode(bytes: Uint8Array, relevant: (text: string) => string): string {
  const format = OTHER_FORMATS.find(([mark]) => startsWith(bytes, mark))?.[1];
  if (format) throw new DecodeError(`The file is ${format}, not plain text.`);

  const marked = BYTE_ORDER_MARKS.find(([mark]) => startsWith(bytes, mark))?.[1];
  const encoding = marked ?? unmarkedUtf16(bytes);
  const text = decodeStrictly(bytes, encoding ?? 'utf-8');
  if (text === undefined && encoding) {
    throw new DecodeError(
      `The file starts as ${encoding.toUpperCase()}, but is damaged, cut short or partly in another encoding. ${ADVICE}`,
    );
  }
  if (text?.includes('\0') ?? bytes.includes(0)) {
    throw new DecodeError('The file holds zero bytes, so it is binary data, not plain text.');
  }
  return (text ?? decodeLegacy(bytes, relevant)).replace(/^\ufeff+/, '');
}

/** Reads UTF-8, UTF-16, marked UTF-32 or Windows-1252, and changes nothing but the encoding. */
export function decodeText(bytes: Uint8Array): string {
  return decode(bytes, (text) => text);
}

const withoutComments = (source: string): string =>
  replaceOutside(
    'comment',
    source,
    'cpp',
    (code) => code,
    (comment) => comment.replace(/[^\n]/g, ' '),
  );

/** Reads a program. Line ends become `\n`, and a comment in an unknown code page is let pass. */
export function decodeSource(bytes: Uint8Array): string {
  const text = decode(bytes, withoutComments);
  // Old Windows editors end a file with Ctrl-Z.
  const body = text.endsWith('\x1a') ? text.slice(0, -1) : text;
  return body.replace(/\r\r?\n|\r/g, '\n');
}

/** Reads a program's input. Line ends are kept, because some lessons are about them. */
export function decodeInput(bytes: Uint8Array): string {
  return normalizeInput(decodeText(bytes));
}
