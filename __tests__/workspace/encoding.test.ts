import assert from 'node:assert/strict';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { firstUnspellable } from '../../src/workspace/charsets';
import { decode, encode, Unreadable } from '../../src/workspace/encoding';
import { samples } from '../support/samples';
import { SPELLINGS } from '../support/spellings';

const bytesOf = (...parts: (string | number[] | Buffer)[]) =>
  Buffer.concat(parts.map((part) => Buffer.from(part as string)));

describe('decoding', () => {
  test.each(SPELLINGS)('finds $name with no declaration', ({ word, comment, save }) => {
    const text = `// ${comment}\r\nclass ${word} { String s = "${comment}"; }`;
    const decoded = decode(save(text));
    expect(decoded.text).toBe(text);
    expect(decoded.warning).toBeUndefined();
    expect(encode(`${text} // ${word}`, decoded.encoding)).toEqual(save(`${text} // ${word}`));
  });

  test.each([
    ['shift_jis', '"表"'],
    ['shift_jis', '"機能"'],
    ['shift_jis', '// 本'],
    ['gbk', '// 是'],
    ['gbk', 'get名称()'],
    ['windows-1252', '// Müller'],
    ['windows-1252', '// informação'],
    ['windows-1252', '// don’t'],
    ['windows-1252', '"é\\n"'],
    ['windows-1252', '// © 2001'],
  ])('tells %s from as little as %s', (charset, text) => {
    expect(decode(iconv.encode(`${text}\n`, charset)).text).toBe(`${text}\n`);
  });

  test.each([
    ['windows-1251', 'windows-1251', 'Заказ'],
    ['Cp1250', 'windows-1250', 'Zamówienie żółte'],
    ['MS932', 'shift_jis', '表'],
    ['x-windows-949', 'cp949', '주문'],
    ['ISO8859_1', 'latin1', 'Ã©'],
    ['GB18030', 'gb18030', '😀'],
    ['Big5', 'big5', '許功蓋'],
  ])('uses the declared %s', (declared, charset, word) => {
    expect(decode(iconv.encode(`// ${word}`, charset), declared)).toEqual({
      text: `// ${word}`,
      encoding: expect.anything(),
    });
  });

  test('a byte-order mark outranks an XML declaration, which outranks the build', () => {
    const xml = '<?xml version="1.0" encoding=\'KOI8-R\'?><a>Заказ</a>';
    expect(decode(iconv.encode(xml, 'koi8-r'), 'UTF-8').text).toBe(xml);
    expect(decode(Buffer.from(`\ufeff${xml}`), 'GBK').text).toBe(xml);
  });

  test('an ASCII file gets new characters in its declared encoding', () => {
    expect(encode('库', decode(Buffer.from('a'), 'GBK').encoding)).toEqual(iconv.encode('库', 'gbk'));
  });

  test.each([
    ['UTF-8', 'gbk', 'It was read as GBK'],
    ['GBK', 'utf8', 'It was read as UTF-8'],
    ['US-ASCII', 'utf8', 'It was read as UTF-8'],
    ['UTF-16', 'utf8', 'is not supported'],
    ['${encoding}', 'gbk', 'is not supported'],
  ])('reads a file declared as %s but saved as %s, and says so', (declared, charset, warning) => {
    const decoded = decode(iconv.encode('// 订单号\n', charset), declared);
    expect(decoded.text).toBe('// 订单号\n');
    expect(decoded.warning).toContain(warning);
  });

  test('a stray byte costs a UTF-8 file none of its other characters', () => {
    const bytes = bytesOf('class 订单 {} // caf', [0xe9], '\n');
    const { text, encoding } = decode(bytes);
    expect(text).toMatch(/^class 订单 \{\} \/\/ caf.\n$/);
    expect(encode(text, encoding)).toEqual(bytes);
  });

  test('a stray byte does not overrule the declared encoding', () => {
    const words = '// Обработка заказов клиента ';
    const decoded = decode(bytesOf(iconv.encode(words, 'windows-1251'), [0x98]), 'windows-1251');
    expect(decoded.text.slice(0, -1)).toBe(words);
    expect(decoded.warning).toContain('kept as they are');
  });

  test('a character that Shift-JIS can spell twice keeps its spelling, and hides its backslash', () => {
    const bytes = bytesOf(iconv.encode('"日本語の', 'shift_jis'), [0xed, 0x5c, 0x87, 0x90], '"');
    const { text, encoding } = decode(bytes);
    expect(text).toMatch(/^"日本語の[^\\]+"$/);
    expect(encode(text, encoding)).toEqual(bytes);
  });

  test('refuses binary files and UTF-16 that is cut short', () => {
    expect(() => decode(bytesOf([0x47, 0x40, 0, 0x10, 0xff, 0xff]))).toThrow('binary');
    expect(() => decode(Buffer.from('\ufeffclass', 'utf16le').subarray(0, -1))).toThrow('cut short');
  });

  test('knows which characters an encoding lacks', () => {
    expect(firstUnspellable('é € 订 单', 'Windows-1252')).toBe('订');
    expect(firstUnspellable('¥', 'Shift-JIS')).toBe('¥');
    expect(firstUnspellable('订单', 'GBK')).toBeUndefined();
  });
});

describe('for any bytes', () => {
  const settings = { seed: 20_260_101, numRuns: samples(3000) };
  const piece = fc.oneof(
    fc.uint8Array({ maxLength: 4 }).map((bytes) => Buffer.from(bytes)),
    fc.constantFrom(...SPELLINGS.map(({ save, comment }) => save(comment)), Buffer.from('class A {\r\n')),
  );
  const anyBytes = fc.array(piece, { maxLength: 8 }).map((pieces) => Buffer.concat(pieces));
  const declared = fc.constantFrom(
    undefined,
    'UTF-8',
    'GBK',
    'GB18030',
    'Shift_JIS',
    'EUC-JP',
    'Big5',
    'Cp1252',
    'ASCII',
  );
  const readable = (bytes: Buffer, name?: string) => {
    try {
      return decode(bytes, name);
    } catch (error) {
      fc.pre(!(error instanceof Unreadable));
      throw error;
    }
  };

  test('encoding the text gives them back', () => {
    fc.assert(
      fc.property(anyBytes, declared, (bytes, name) => {
        const { text, encoding } = readable(bytes, name);
        assert.equal(encode(text, encoding).toString('hex'), bytes.toString('hex'));
        assert.equal(firstUnspellable(text, encoding.charset), undefined);
      }),
      settings,
    );
  });

  test('an insertion leaves the bytes before and after it alone', () => {
    fc.assert(
      fc.property(anyBytes, declared, fc.nat(), (bytes, name, position) => {
        const { text, encoding } = readable(bytes, name);
        const characters = [...text];
        const head = characters.slice(0, position % (characters.length + 1)).join('');
        const cut = encode(head, encoding).length;
        const inserted = encode(' final ', { ...encoding, byteOrderMark: false });
        assert.equal(
          encode(`${head} final ${text.slice(head.length)}`, encoding).toString('hex'),
          bytesOf(bytes.subarray(0, cut), inserted, bytes.subarray(cut)).toString('hex'),
        );
      }),
      settings,
    );
  });
});
