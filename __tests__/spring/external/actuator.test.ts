import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { readActuatorBeans } from '../../../src/spring/external/actuator';
import { UserError } from '../../../src/support/user-error';

const REAL = join(__dirname, '../../../__testfixtures__/actuator/beans.json');
const folder = mkdtempSync(join(tmpdir(), 'actuator-'));
afterAll(() => rmSync(folder, { recursive: true }));

function read(content) {
  writeFileSync(join(folder, 'beans.json'), content);
  return readActuatorBeans(join(folder, 'beans.json'));
}

test('reads the answer of a real application', () => {
  expect(readActuatorBeans(REAL)).toEqual(
    expect.arrayContaining([
      { names: ['receipts'], type: 'shop.Receipts', dependencies: ['jacksonObjectMapper', 'applicationTaskExecutor'] },
      { names: ['clock', 'utcClock'], type: 'java.time.Clock$SystemClock', dependencies: ['shopApplication'] },
      { names: ['shopApplication'], type: 'shop.ShopApplication', dependencies: [] },
      { names: ['audit'], type: undefined, dependencies: ['shopApplication'] },
      { names: ['ticks'], type: undefined, dependencies: ['shopApplication'] },
    ]),
  );
});

test.each([
  ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
  ['UTF-16LE', (text) => Buffer.from(`\ufeff${text.replaceAll('\n', '\r\n')}`, 'utf16le')],
  ['UTF-16BE without a mark', (text) => Buffer.from(text, 'utf16le').swap16()],
])('reads it saved as %s', (_, save) =>
  expect(read(save(readFileSync(REAL, 'utf8')))).toEqual(readActuatorBeans(REAL)),
);

test('reads every context, in the shapes of Boot 1 and later', () => {
  const proxied = 'a.B$$EnhancerBySpringCGLIB$$1f';
  const old = [{ beans: [{ bean: 'b', type: proxied }] }, { beans: [{ bean: 'c', type: 'null' }] }];
  const contexts = {
    child: { beans: { b: { type: proxied } } },
    bootstrap: { beans: { c: { type: 'com.sun.proxy.$Proxy9' } } },
  };
  const expected = [
    { names: ['b'], type: 'a.B', dependencies: [] },
    { names: ['c'], dependencies: [] },
  ];
  expect(read(JSON.stringify(old))).toEqual(expected);
  expect(read(JSON.stringify({ contexts }))).toEqual(expected);
});

test.each([
  ['', 'it is empty'],
  ['<html>Sign in</html>', 'HTML'],
  ['HTTP/1.1 200\n\n{}', 'headers'],
  ['{\n"contexts": {,', 'not valid JSON at line 2'],
  ['{"status":404,"error":"Not Found"}', 'HTTP 404'],
  ['null', 'lists no beans'],
  ['{"contexts":{"a":{"beans":{"x":1}}}}', '"x" is not a bean'],
  [Buffer.from([0x1f, 0x8b, 0, 0xff]), 'not text'],
])('refuses %j', (content, cause) => {
  expect(() => read(content)).toThrow(UserError);
  expect(() => read(content)).toThrow(new RegExp(`beans\\.json: .*${cause}`));
});

test('names a missing file and a folder', () => {
  expect(() => readActuatorBeans(join(folder, 'none.json'))).toThrow(/none\.json: it does not exist/);
  expect(() => readActuatorBeans(folder)).toThrow(/it is a folder/);
});
