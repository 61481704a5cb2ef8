import fc from 'fast-check';
import { withLineEndsOf } from '../../src/extensions/line-ends';

test.each([
  ['a\r\nb\r\n', 'a\nx\nb\n', 'a\r\nx\r\nb\r\n'],
  ['a\nb\n', 'a\r\nx\r\n', 'a\nx\n'],
  ['a\rb', 'a\nb\nc', 'a\rb\rc'],
  ['a', 'a\r\nb', 'a\nb'],
  ['a\r\nb\nc\r\nd', 'b\nx\nc\nd\ne\n', 'b\nx\r\nc\r\nd\r\ne\r\n'],
])('%j rewritten as %j gives %j', (before, after, expected) => {
  expect(withLineEndsOf(before, after)).toBe(expected);
});

test('a text whose line ends alone were changed comes back as it was', () => {
  const texts = fc.array(fc.constantFrom('a', 'b', '\n', '\r\n')).map((pieces) => pieces.join(''));
  fc.assert(fc.property(texts, (text) => withLineEndsOf(text, text.replaceAll('\r\n', '\n')) === text));
});
