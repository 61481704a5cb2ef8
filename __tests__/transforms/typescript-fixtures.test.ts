import { join } from 'node:path';
import { defineTest } from 'jscodeshift/dist/testUtils';
import { boot, compileEach, migrate, typescriptFixtures } from '../support/typescript';

const fixtures = typescriptFixtures();

describe('through the test utilities of jscodeshift', () => {
  for (const { codemod, name } of fixtures.filter(({ isFile }) => isFile)) {
    defineTest(join(__dirname, '..'), `transforms/${codemod}`, null, `${codemod}/${name}`);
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

describe.each([true, false])('with useDefineForClassFields %s', (useDefineForClassFields) => {
  const runs = fixtures.flatMap((fixture, at) =>
    containersFor(fixture).map((container) => ({ ...fixture, at, container })),
  );
  let compiled;
  let wirings;
  beforeAll(() => {
    compiled = compileEach(
      fixtures.flatMap(({ input, output }) => [input, output]),
      { useDefineForClassFields },
    );
    wirings = boot(
      runs.flatMap(({ at, container }) =>
        [0, 1].map((side) => ({ container, scripts: compiled[2 * at + side].scripts })),
      ),
    );
  });

  test('every input and output compiles', () => {
    expect(compiled.flatMap(({ errors }) => errors)).toEqual([]);
  });

  test.each(runs)('$codemod/$name gets the same objects from $container', (run) => {
    const [before, after] = wirings.slice(2 * runs.indexOf(run));
    expect(before).not.toHaveProperty('failure');
    expect(before).not.toEqual({});
    expect(after).toEqual(before);
  });
});
