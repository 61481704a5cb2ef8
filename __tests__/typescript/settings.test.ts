import { join } from 'node:path';
import { plan } from '../../src';
import { tempProject } from '../support/cli';
import { migrate } from '../support/typescript';
import { compileEach } from '../support/typescript-compile';
import { forced } from '../support/typescript-hazards';

const tsconfig = (compilerOptions: object, more = {}) => JSON.stringify({ compilerOptions, ...more });
const manifest = (dependencies: object) => JSON.stringify({ dependencies });
const INVERSIFY = "import { inject, injectable, optional } from 'inversify';\n";
const OPTIONAL = `${INVERSIFY}export class A {\n  @inject('x') @optional() dep?: string; // subject\n}\n`;
const NEST = "import { Inject } from '@nestjs/common';\nexport class A {\n  @Inject('x') dep!: string; // subject\n}\n";

async function skipsOnDisk(files) {
  const { phases } = await plan(join(tempProject(files).root), { phases: ['field-to-constructor'] });
  return phases[0].skipped.map(({ code }) => code);
}

describe('a tsconfig that extends a package', () => {
  const project = { 'app.ts': OPTIONAL, 'tsconfig.json': tsconfig({}, { extends: '@acme/config/strict' }) };
  const installed = (options: object) => ({
    'node_modules/@acme/config/package.json': '{ "exports": { "./strict": "./configs/strict.json" } }',
    'node_modules/@acme/config/configs/strict.json': tsconfig({}, { extends: './base.json' }),
    'node_modules/@acme/config/configs/base.json': tsconfig(options),
  });

  test.each([
    [{ experimentalDecorators: true }, []],
    [{}, ['parameter-decorators']],
    [{ experimentalDecorators: true, exactOptionalPropertyTypes: true }, ['compiler-settings']],
  ])('with %j', async (options, skips) => {
    expect(await skipsOnDisk({ ...project, ...installed(options) })).toEqual(skips);
  });

  test('that is not installed leaves its settings not known', async () => {
    expect((await migrate(project)).skipped).toMatchObject([
      { code: 'compiler-settings', message: expect.stringContaining('@acme/config/strict cannot be read') },
    ]);
    const { text } = await migrate({ ...project, 'app.ts': OPTIONAL.replace('dep?', 'dep!') });
    // It may have erasableSyntaxOnly, so the field stays.
    expect(text).toContain('this.dep = dep;');
  });
});

test('a second tsconfig that compiles the file counts too', async () => {
  const { skips } = await migrate({
    'app.ts': OPTIONAL,
    'tsconfig.json': tsconfig({ experimentalDecorators: true }),
    'tsconfig.build.json': tsconfig({ exactOptionalPropertyTypes: true }, { extends: './tsconfig' }),
  });
  expect(skips).toEqual(['A.dep=compiler-settings']);
});

test('the installed version counts, and not the range', async () => {
  const files = { 'app.ts': NEST, 'package.json': manifest({ '@nestjs/common': '^9.0.0' }) };
  expect(await skipsOnDisk(files)).toEqual(['container-version']);
  expect(await skipsOnDisk({ ...files, 'node_modules/@nestjs/common/package.json': '{ "version": "9.4.3" }' })).toEqual(
    [],
  );
});

test('a subclass may not inherit in an InversifyJS whose version is not known', async () => {
  const { skips } = await migrate({
    'app.ts': `${OPTIONAL}@injectable() class B extends A {}`,
    'package.json': manifest({ inversify: 'latest' }),
  });
  expect(skips).toEqual(['A.dep=subclass']);
});

test('what the compiler would reject stays, and the rest compiles', async () => {
  const options = {
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    strict: true,
    exactOptionalPropertyTypes: true,
    isolatedModules: true,
  };
  const fitted = (type: string) => `${OPTIONAL.replace('string', type)}export const one: { dep?: ${type} } = {} as A;`;
  const cases = [
    [{ 'app.ts': fitted('string') }, ['A.dep=compiler-settings']],
    [{ 'app.ts': fitted('string | undefined') }, []],
    [{ 'app.ts': NEST, 'package.json': manifest({ '@nestjs/common': '^8.4.7' }) }, ['A.dep=container-version']],
    [
      { 'app.ts': OPTIONAL.replace('?', '!'), 'package.json': manifest({ inversify: '^5.1.1' }) },
      ['A.dep=container-version'],
    ],
  ] as const;
  const programs = [];
  for (const [files, expected] of cases) {
    const { skips, files: after } = await migrate({ ...files, 'tsconfig.json': tsconfig(options) });
    expect(skips).toEqual(expected);
    const library = files['package.json']?.includes('inversify') ? "'inversify5'" : "'inversify6'";
    for (const { 'app.ts': text } of [files, skips.length > 0 ? forced(files) : after]) {
      programs.push({ 'app.ts': text.replace("'inversify'", library).replace('@nestjs/common', 'nest8') });
    }
  }
  const compiles = compileEach(programs, options).map(({ errors }) => errors.length === 0);
  expect(compiles).toEqual(cases.flatMap(([, skips]) => [true, skips.length === 0]));
});

test('under isolatedModules, a type that comes into a decorated signature is imported as one', async () => {
  const { files } = await migrate({
    'tsconfig.json': tsconfig({ experimentalDecorators: true, emitDecoratorMetadata: true, isolatedModules: true }),
    'log.ts': 'export interface Log {}',
    'a.ts': `${INVERSIFY}import type { Log } from './log';\nexport class A {\n  @inject('log') log!: Log;\n}\n`,
    'b.ts': `${INVERSIFY}import { A } from './a';\nimport { Log } from './log';\nclass B extends A {\n  @inject('x') x!: string;\n  last?: Log;\n}\n`,
  });
  expect(files['b.ts']).toContain("import { type Log } from './log';");
});
