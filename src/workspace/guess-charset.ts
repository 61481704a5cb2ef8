import { isUtf8 } from 'node:buffer';
import { UTF_8 } from './charsets';

/** How many bytes the character at an offset takes, and how surprising it would be in real text. */
type Step = (bytes: Buffer, at: number) => readonly [length: number, cost: number];

const COMMON = 2;
const LIKELY = 3;
const UNUSUAL = 6;
const RARE = 10;
const INVALID = 30;
const SAMPLE_CHARACTERS = 20_000;

const within = (byte: number | undefined, low: number, high: number): boolean =>
  byte !== undefined && byte >= low && byte <= high;
const isLetter = (byte: number | undefined): boolean => within(byte, 0x41, 0x5a) || within(byte, 0x61, 0x7a);
const isHigh = (byte: number | undefined): boolean => within(byte, 0x80, 0xff);

/** One ideograph in the middle of a Latin word is more likely an accent and the letter after it. */
function insideWord(bytes: Buffer, at: number): number {
  const isLone = !isHigh(bytes[at - 2]) && !isHigh(bytes[at + 2]);
  return isLone && isLetter(bytes[at - 1]) ? LIKELY : 0;
}

/** Mostly UTF-8, with a few bytes that another editor left. Other charsets seldom form its sequences by chance. */
const utf8: Step = (bytes, at) => {
  const length = bytes[at]! >= 0xf0 ? 4 : bytes[at]! >= 0xe0 ? 3 : 2;
  if (!isUtf8(bytes.subarray(at, at + length))) return [1, RARE];
  return [length, length === 2 ? COMMON : 0];
};

const gbk: Step = (bytes, at) => {
  const [lead, trail] = [bytes[at], bytes[at + 1]];
  if (!within(lead, 0x81, 0xfe) || !within(trail, 0x40, 0xfe) || trail === 0x7f) return [1, INVALID];
  const isGb2312 = within(lead, 0xa1, 0xf7) && within(trail, 0xa1, 0xfe);
  const isEveryday = within(lead, 0xa1, 0xa3) || within(lead, 0xb0, 0xd7);
  // Traditional characters lie outside GB 2312, and come in runs.
  const inRun = isHigh(bytes[at - 2]) || isHigh(bytes[at + 2]);
  return [2, (isGb2312 && isEveryday ? COMMON : isGb2312 || inRun ? UNUSUAL : RARE) + insideWord(bytes, at)];
};

const shiftJis: Step = (bytes, at) => {
  const [lead, trail] = [bytes[at], bytes[at + 1]];
  const isHalfWidthKana = within(lead, 0xa1, 0xdf);
  if (isHalfWidthKana) return [1, UNUSUAL];
  const isLead = within(lead, 0x81, 0x9f) || within(lead, 0xe0, 0xfc);
  if (!isLead || !within(trail, 0x40, 0xfc) || trail === 0x7f) return [1, INVALID];
  const isKanaOrPunctuation = within(lead, 0x81, 0x83);
  const isEverydayKanji = within(lead, 0x88, 0x98);
  return [2, (isKanaOrPunctuation ? COMMON : isEverydayKanji ? LIKELY : RARE) + insideWord(bytes, at)];
};

/** The euro sign, the ellipsis, quotes, dashes, the no-break space and the like. */
const WESTERN_PUNCTUATION = new Set(Buffer.from('8085919293949697a0a1a3a7a9abaeb0babbbf', 'hex'));
const UNASSIGNED_IN_1252 = new Set(Buffer.from('818d8f909d', 'hex'));

const windows1252: Step = (bytes, at) => {
  const [before, byte, after] = [bytes[at - 1], bytes[at]!, bytes[at + 1]];
  if (UNASSIGNED_IN_1252.has(byte)) return [1, INVALID];
  const inRun = isHigh(before) ? (isHigh(bytes[at - 2]) ? UNUSUAL : COMMON) : 0;
  if (byte >= 0xc0) return [1, (isLetter(before) || isLetter(after) ? COMMON : LIKELY) + inRun];
  const beforeSymbol = within(after, 0x40, 0x7e) && !isLetter(after) ? COMMON : 0;
  return [1, (WESTERN_PUNCTUATION.has(byte) ? LIKELY : UNUSUAL) + inRun + beforeSymbol];
};

/** A tie goes to the earlier one. */
const CANDIDATES: readonly (readonly [string, Step])[] = [
  ['Windows-1252', windows1252],
  ['GBK', gbk],
  ['Shift-JIS', shiftJis],
  [UTF_8, utf8],
];

/** The charset in which bytes that are not valid UTF-8 read most like real text. */
export function guessCharset(bytes: Buffer): string {
  const sample = bytes.subarray(0, endOfSample(bytes));
  const costs = CANDIDATES.map(([, step]) => costOf(sample, step));
  return CANDIDATES[costs.indexOf(Math.min(...costs))]![0];
}

function endOfSample(bytes: Buffer): number {
  let at = 0;
  for (let seen = 0; at < bytes.length && seen < SAMPLE_CHARACTERS; at++) if (isHigh(bytes[at])) seen++;
  return at + 1;
}

function costOf(bytes: Buffer, step: Step): number {
  let total = 0;
  for (let at = 0; at < bytes.length; at++) {
    if (bytes[at]! < 0x80) continue;
    const [length, cost] = step(bytes, at);
    total += cost;
    at += length - 1;
  }
  return total;
}
