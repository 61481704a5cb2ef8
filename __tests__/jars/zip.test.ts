/**
 * These tests replace process.env.
 * @in-sandbox
 */
import { DamagedError, MAX_ENTRY_BYTES } from '../../src/jvm/jars/archive';
import { Zip } from '../../src/jvm/jars/zip';
import { inHome, write } from '../class-path/machine';
import { zipOf } from './zip-writer';

const FILES = { 'top.txt': 'top', 'a/': '', 'a/one': '1'.repeat(500), 'b/café': 'two', 'a/three': '', 'a/b/four': '4' };

function open(bytes) {
  write({ 'test.jar': bytes });
  return new Zip(inHome('test.jar'));
}

test.each([
  ['deflated', zipOf(FILES)],
  ['stored', zipOf(FILES, { stored: true })],
  ['zip64', zipOf(FILES, { zip64: true })],
  ['with a comment', zipOf(FILES, { comment: 'c'.repeat(60_000) })],
  ['zip64 with a comment', zipOf(FILES, { zip64: true, comment: 'short' })],
  ['after a launch script', Buffer.concat([Buffer.from('#!/bin/sh\nexec java -jar "$0"\n'), zipOf(FILES)])],
])('reads a jar that is %s', (_, bytes) => {
  const zip = open(bytes);
  expect(zip.folders).toEqual(['', 'a', 'b', 'a/b']);
  expect(zip.filesIn('a')).toEqual(['one', 'three']);
  for (const [path, text] of Object.entries(FILES)) {
    expect(zip.read(path)?.toString()).toBe(path.endsWith('/') ? undefined : text);
  }
  expect([zip.has('a/b'), zip.has('c/one')]).toEqual([false, false]);
});

test('a jar may have no entries', () => expect(open(zipOf({})).folders).toEqual([]));

test.each([
  ['empty', '', 'it is empty'],
  ["a proxy's error page", '<html>Not found</html>', 'no zip file'],
  ['cut short', zipOf(FILES).subarray(0, -30), 'cut short'],
  ['without its start', zipOf(FILES).subarray(30), 'cut short'],
])('refuses a jar that is %s', (_, bytes, cause) => expect(() => open(bytes)).toThrow(cause));

test('inflates no more than an entry states, and no entry above the limit', () => {
  const large = { big: Buffer.alloc(MAX_ENTRY_BYTES + 1) };
  expect(() => open(zipOf(large)).read('big')).toThrow('big is larger than 16 MB');
  expect(() => open(zipOf(large, { statedSize: 10 })).read('big')).toThrow('does not inflate to its stated size');
});

test('notices changed content', () => {
  const bytes = zipOf({ note: 'first' }, { stored: true });
  bytes.write('worst', bytes.indexOf('first'));
  expect(() => open(bytes).read('note')).toThrow('note fails its checksum');
});

test('limits what one jar inflates to in all', () => {
  const zip = open(zipOf({ big: Buffer.alloc(MAX_ENTRY_BYTES) }));
  for (let count = 0; count < 16; count++) zip.read('big');
  expect(() => zip.read('big')).toThrow('inflates to over 256 MB');
});

test.each([false, true])('any changed byte is read or called damage (zip64: %s)', (zip64) => {
  const whole = zipOf({ 'a/one': 'first text', two: 'second' }, { zip64 });
  const errors = [...whole.keys()].flatMap((at) => {
    try {
      const zip = open(whole.map((byte, index) => (index === at ? byte ^ 0xff : byte)));
      for (const path of ['a/one', 'two']) zip.read(path);
      return [];
    } catch (error) {
      return error;
    }
  });
  expect(errors.length).toBeGreaterThan(20);
  expect(errors.filter((error) => !(error instanceof DamagedError))).toEqual([]);
});
