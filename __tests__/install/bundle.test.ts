import { readdirSync } from 'node:fs';
import { REPOSITORY, tempProject } from '../support/cli';
import { INVERSIFY, service, SHOP } from '../support/shop';
import { asUser, succeed } from './support';

/** Far from any node_modules. */
const folder = tempProject();
const bundle = [process.execPath, folder.path('beanshift.cjs')];
beforeAll(() => succeed(REPOSITORY, ['npm', 'run', 'bundle', '--', bundle[1]!]));

/** Something for each library that is loaded only when it is needed. */
const project = tempProject({
  ...SHOP,
  ...INVERSIFY,
  ...Object.assign({}, ...Array.from({ length: 600 }, (_, index) => service(`orders.User${index}`, 'Stock stock'))),
  'beanshift.config.json': '{ "version": 1, /* why */ "exclude": ["**/User1*.java"] }',
  '.editorconfig': 'root = true\n[*.java]\nmax_line_length = 40\n',
  'src/main/resources/application.yml': 'spring:\n  main:\n    allow-circular-references: true\n',
  'src/main/resources/legacy.properties': Buffer.from('name=caf\xe9 cr\xe8me', 'latin1'),
  'tools/build.gradle': 'dependencies { implementation libs.spring }',
  'tools/gradle/libs.versions.toml': '[libraries]\nspring = "org.springframework:spring-context:6.2.0"',
  'web/tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true } }',
});

test('it is one file, with the licences of what it holds', () => {
  expect(readdirSync(folder.root)).toEqual(['beanshift.cjs']);
  for (const name of ['beanshift', 'tree-sitter-java', 'yargs']) {
    expect(new RegExp(`^// ${name} [\\d.]+ \\(MIT\\)$`, 'm').test(folder.read('beanshift.cjs'))).toBe(true);
  }
});

test.each([
  'plan --json',
  'plan --workers 3 --json',
  'scan',
  'check --format sarif',
  'explain Invoices.card',
  '--version',
  'plna',
])('%s gives what the package gives', (line) => {
  const args = line.split(' ');
  expect(asUser(project.root, [...bundle, ...args])).toEqual(project.run(...args));
});

test("it runs a user's transform that is written in TypeScript", () => {
  const own = tempProject({
    ...INVERSIFY,
    'rename.ts': `export const parser = 'ts';
      export default (file: { source: string }, { jscodeshift: j }: any): string =>
        j(file.source).find(j.Identifier, { name: 'Prices' }).size() > 0 ? '// seen\\n' + file.source : file.source;`,
  });
  succeed(own.root, [...bundle, 'apply', '--transform', 'rename.ts', '--include', 'web']);
  expect(own.read('web/cart.ts')).toMatch(/^\/\/ seen\n/);
});

test('it builds the recorder from the source that it holds', () => {
  const { stderr } = asUser(tempProject(SHOP).root, [
    ...bundle,
    'record',
    '--run',
    'java -version',
    '--out',
    'beans.json',
  ]);
  // The JVM names the agent that it was given, and would not start with a broken one.
  expect(stderr).toMatch(/-javaagent[^]*Runtime Environment/);
});
