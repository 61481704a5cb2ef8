import { isAscii, isUtf8 } from 'node:buffer';
import { charsetNamed, decodeText, encodeText, UTF_16BE, UTF_16LE, UTF_8 } from './charsets';
import { guessCharset } from './guess-charset';

/** How a file spells its text. */
export interface Encoding {
  readonly charset: string;
  readonly byteOrderMark: boolean;
  /** The file is plain ASCII and nothing names its charset, so UTF-8 is only the default. */
  readonly assumed?: boolean;
}

export interface Decoded {
  readonly text: string;
  readonly encoding: Encoding;
  /** Set when the bytes are not what the file or its build says they are. */
  readonly warning?: string;
}

/** The message says why a file has no text. */
export class Unreadable extends Error {}

const PLAIN_UTF_8: Encoding = { charset: UTF_8, byteOrderMark: false };
const ASSUMED_UTF_8: Encoding = { ...PLAIN_UTF_8, assumed: true };

/** A file with no more strays than this among its non-ASCII bytes is damaged, and not in another charset. */
const STRAY_SHARE = 0.05;

/** UTF-32LE comes before UTF-16LE, whose mark it starts with. */
const BYTE_ORDER_MARKS = new Map(
  Object.entries({
    [UTF_8]: 'efbbbf',
    'UTF-32LE': 'fffe0000',
    'UTF-32BE': '0000feff',
    [UTF_16LE]: 'fffe',
    [UTF_16BE]: 'feff',
  }).map(([charset, hex]) => [charset, Buffer.from(hex, 'hex')]),
);

/** `encode(text, encoding)` gives back exactly `bytes`, whatever they are. */
export function decode(bytes: Buffer, declaredByBuild?: string): Decoded {
  for (const [charset, mark] of BYTE_ORDER_MARKS) {
    if (bytes[0] === mark[0] && mark.equals(bytes.subarray(0, mark.length))) {
      return decodeAs(bytes.subarray(mark.length), charset, true);
    }
  }
  const wide = unmarkedUtf16(bytes);
  if (wide) return decodeAs(bytes, wide, false);

  const declared = xmlDeclaration(bytes) ?? declaredByBuild;
  const charset = declared === undefined ? undefined : charsetNamed(declared);
  if (isAscii(bytes)) {
    return { text: bytes.toString('latin1'), encoding: charset ? { charset, byteOrderMark: false } : ASSUMED_UTF_8 };
  }
  if (declared === undefined || (charset === UTF_8 && isUtf8(bytes))) return detect(bytes);
  if (charset) return decodeDeclared(bytes, charset, declared);
  const decoded = detect(bytes);
  const warning = `Its declared encoding, ${declared}, is not supported. It was read as ${decoded.encoding.charset}.`;
  return { ...decoded, warning };
}

function decodeDeclared(bytes: Buffer, charset: string, declared: string): Decoded {
  const reading = decodeText(bytes, charset);
  const asDeclared = reading && { text: reading.text, encoding: { charset, byteOrderMark: false } };
  if (asDeclared && reading.strayBytes === 0) return asDeclared;
  const nonAscii = bytes.reduce((count, byte) => count + (byte >> 7), 0);
  const nearlyFits = asDeclared && reading.strayBytes <= nonAscii * STRAY_SHARE && !isUtf8(bytes);
  const decoded = nearlyFits ? asDeclared : detect(bytes);
  const read = decoded.encoding.charset;
  const outcome = read === charset ? 'Those bytes are kept as they are.' : `It was read as ${read}.`;
  return { ...decoded, warning: `It has bytes that do not fit its declared encoding, ${declared}. ${outcome}` };
}

export function encode(text: string, { charset, byteOrderMark }: Encoding): Buffer {
  const bytes = encodeText(text, charset);
  return byteOrderMark ? Buffer.concat([BYTE_ORDER_MARKS.get(charset)!, bytes]) : bytes;
}

function detect(bytes: Buffer): Decoded {
  if (isUtf8(bytes)) return { text: bytes.toString('utf8'), encoding: PLAIN_UTF_8 };
  if (bytes.includes(0)) throw new Unreadable('It is a binary file.');
  return decodeAs(bytes, guessCharset(bytes), false);
}

function decodeAs(bytes: Buffer, charset: string, byteOrderMark: boolean): Decoded {
  const reading = decodeText(bytes, charset);
  if (!reading) throw new Unreadable(`It starts as ${charset}, but is cut short or damaged.`);
  return { text: reading.text, encoding: { charset, byteOrderMark } };
}

/** Source code starts with a few ASCII characters, and in UTF-16 each of them has one zero byte. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  if (bytes[0] !== 0 && bytes[1] !== 0) return undefined;
  const start = bytes.toString('latin1', 0, 4);
  if (/^(?:[\t-~]\0){2}/.test(start)) return UTF_16LE;
  return /^(?:\0[\t-~]){2}/.test(start) ? UTF_16BE : undefined;
}

function xmlDeclaration(bytes: Buffer): string | undefined {
  if (bytes[0] !== '<'.charCodeAt(0)) return undefined;
  return /^<\?xml\s[^>]*?\bencoding\s*=\s*["']([^"']+)["']/.exec(bytes.toString('latin1', 0, 200))?.[1];
}
