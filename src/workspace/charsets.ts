import { isUtf8 } from 'node:buffer';
import { cached, unique } from '../support/collections';
import { lazily } from '../support/lazily';

export const UTF_8 = 'UTF-8';
export const UTF_16LE = 'UTF-16LE';
export const UTF_16BE = 'UTF-16BE';

/**
 * A byte that is no character, or that spells one in a way that encoding would not give back (Shift-JIS has
 * hundreds of such doubles), stands in the text as the lone surrogate U+DC00 + byte. So it is written back as it was.
 */
const RAW_BYTE_BASE = 0xdc00;
const RAW_BYTES = /([\udc00-\udcff]+)/u;
const LONGEST_CHARACTER = 4;

const iconv = lazily.iconv;

export function isAsciiText(text: string): boolean {
  return !/[^\0-\x7f]/.test(text);
}

export function isWide(charset: string): boolean {
  return /^UTF-(?:16|32)/.test(charset);
}

/** The charset that a build file or an XML declaration names, if it is known and spells ASCII as ASCII. */
export function charsetNamed(name: string): string | undefined {
  if (/^utf[-_]?8$/i.test(name)) return UTF_8;
  if (/^(?:x-)?(?:utf|ucs|unicode|base64|hex)/i.test(name)) return undefined;
  const codePage = name.replace(/^(?:x-)?(?:ms|ibm|windows)[-_]?(?=\d+$)/i, 'cp');
  return [name, codePage].find((spelling) => iconv().encodingExists(spelling));
}

function decodePlainly(bytes: Buffer, charset: string): string {
  if (charset === UTF_8) return bytes.toString('utf8');
  if (charset === UTF_16LE) return bytes.toString('utf16le');
  return iconv().decode(bytes, charset, { stripBOM: false });
}

function encodePlainly(text: string, charset: string): Buffer {
  if (charset === UTF_16LE) return Buffer.from(text, 'utf16le');
  if (charset === UTF_8 || (!isWide(charset) && isAsciiText(text))) return Buffer.from(text, 'utf8');
  return iconv().encode(text, charset, { addBOM: false });
}

export function encodeText(text: string, charset: string): Buffer {
  if (isWide(charset) || !RAW_BYTES.test(text)) return encodePlainly(text, charset);
  const pieces = text.split(RAW_BYTES).map((piece, index) => {
    // Latin-1 keeps the low byte of each code unit, which is the raw byte.
    return index % 2 === 1 ? Buffer.from(piece, 'latin1') : encodePlainly(piece, charset);
  });
  return Buffer.concat(pieces);
}

/** The first character of `text` that the charset has no bytes for. */
export function firstUnspellable(text: string, charset: string): string | undefined {
  if (charset === UTF_8 || isWide(charset)) return undefined;
  return unique(text.match(/[^\0-\x7f\udc00-\udcff]/gu) ?? []).find(
    (character) => decodePlainly(encodePlainly(character, charset), charset) !== character,
  );
}

export interface Reading {
  /** `encodeText` turns it into exactly the bytes that were read. */
  readonly text: string;
  /** How many bytes are no character of the charset. */
  readonly strayBytes: number;
}

/** Undefined when no text would give these bytes back, as for UTF-16 that ends in half a character. */
export function decodeText(bytes: Buffer, charset: string): Reading | undefined {
  const text = decodePlainly(bytes, charset);
  const isWhole = charset === UTF_8 || isWide(charset) || !text.includes('\ufffd');
  if (isWhole && encodePlainly(text, charset).equals(bytes)) return { text, strayBytes: 0 };
  if (isWide(charset)) return undefined;
  const reading = decodeByCharacter(bytes, charset);
  return encodeText(reading.text, charset).equals(bytes) ? reading : undefined;
}

function decodeByCharacter(bytes: Buffer, charset: string): Reading {
  const known = new Map<string, string | undefined>();
  const characterOf = (sequence: string): string | undefined =>
    cached(known, sequence, () => decodeCharacter(Buffer.from(sequence, 'latin1'), charset));
  const source = bytes.toString('latin1');
  const nonAscii = /[\x80-\xff]/g;
  const pieces: string[] = [];
  let strayBytes = 0;
  let done = 0;
  for (let match = nonAscii.exec(source); match; match = nonAscii.exec(source)) {
    const at = match.index;
    let length = 0;
    let character: string | undefined;
    while (character === undefined && length < LONGEST_CHARACTER) {
      character = characterOf(source.slice(at, at + ++length));
    }
    if (character === undefined) strayBytes += length = 1;
    pieces.push(source.slice(done, at), character ?? asRawBytes(bytes.subarray(at, at + 1)));
    nonAscii.lastIndex = done = at + length;
  }
  return { text: pieces.join('') + source.slice(done), strayBytes };
}

function decodeCharacter(sequence: Buffer, charset: string): string | undefined {
  const character = decodePlainly(sequence, charset);
  if (charset === UTF_8) return isUtf8(sequence) ? character : undefined;
  if (character === '' || character.includes('\ufffd')) return undefined;
  return encodePlainly(character, charset).equals(sequence) ? character : asRawBytes(sequence);
}

function asRawBytes(bytes: Buffer): string {
  return String.fromCharCode(...[...bytes].map((byte) => RAW_BYTE_BASE + byte));
}
