/**
 * jscodeshift's test utilities know only the sandbox's promises.
 * @in-sandbox
 */
import { join } from 'node:path';
import { defineTest } from 'jscodeshift/dist/testUtils';
import { migrate, typescriptFixtures } from '../support/typescript';
import { boot, compileEach } from '../support/typescript-compile';

const fixtures = typescriptFixtures();

describe('through the test utilities of jscodeshift', () => {
  for (const { codemod, name } of fixtures.filter(({ isFile }) => isFile)) {
    defineTest(
      join(__dirname, '..'),
      `transforms/${codemod}`,
      { 'decorator-source': 'spring-style=.' },
      `${codemod}/${name}`,
    );
  }
});

describe.each(fixtures)('$codemod/$name', ({ codemod, input, output }) => {
  test('gives the output, and a second run changes nothing', async () => {
    expect((await migrate(input, { phase: codemod })).files).toEqual(output);
    expect((await migrate(output, { phase: codemod })).changed).toEqual([]);
  });

  test('keeps CRLF', async () => {
    const crlf = (files) =>
      Object.fromEntries(Object.entries<string>(files).map(([path, text]) => [path, text.replaceAll('\n', '\r\n')]));
    expect((await migrate(crlf(input), { phase: codemod })).files).toEqual(crlf(output));
  });
});

/** A fixture's name starts with its container. */
function containersFor({ name, codemod, input }) {
  if (input['package.json']?.includes('"inversify": "^6')) return ['inversify 6'];
  if (name.startsWith('midway')) return codemod === 'field-to-constructor' ? ['midway 4'] : ['midway 3', 'midway 4'];
  const containers = {
    inversify: ['inversify 6', 'inversify 7', 'inversify 8'],
    nest: ['nest 11'],
    malagu: ['malagu 2'],
    spring: ['spring-named'],
  };
  return containers[name.split('-')[0]];
}

describe('in real containers', () => {
  const runs = [true, false].flatMap((useDefineForClassFields) =>
    fixtures.flatMap((fixture, at) =>
      containersFor(fixture).map((container) => ({ ...fixture, at, container, useDefineForClassFields })),
    ),
  );
  const compiled = new Map();
  let wirings;
  beforeAll(() => {
    const programs = fixtures.flatMap(({ input, output }) => [input, output]);
    for (const useDefineForClassFields of [true, false]) {
      compiled.set(useDefineForClassFields, compileEach(programs, { useDefineForClassFields }));
    }
    wirings = boot(
      runs.flatMap(({ at, container, useDefineForClassFields }) =>
        [0, 1].map((side) => ({ container, scripts: compiled.get(useDefineForClassFields)[2 * at + side].scripts })),
      ),
    );
  });

  test.each([true, false])('every input and output compiles with useDefineForClassFields %s', (setting) => {
    expect(compiled.get(setting).flatMap(({ errors }) => errors)).toEqual([]);
  });

  test.each(runs)(
    '$codemod/$name gets the same objects from $container, with define $useDefineForClassFields',
    (run) => {
      const [before, after] = wirings.slice(2 * runs.indexOf(run));
      expect(before).not.toHaveProperty('failure');
      expect(before).not.toEqual({});
      expect(after).toEqual(before);
    },
  );
});
