import { readdirSync, readFileSync } from 'node:fs';
import { apply, explain, plan, undo } from '../../src';
import { gitProject, tempProject } from '../support/cli';
import { INVERSIFY, pathOf, SHOP } from '../support/shop';

const renaming = (from: string) =>
  `j(file.source).find(j.Identifier, { name: ${from} }).forEach(({ node }) => { node.name = 'fresh'; }).toSource()`;
const replacing = (from: string, to: string) =>
  `module.exports = ({ source }) => source.replace(${JSON.stringify(from)}, ${JSON.stringify(to)});`;

const code = tempProject({
  'rename.js': `module.exports = (file, { jscodeshift: j }) => ${renaming("'old'")};`,
  'module.mjs': `await null; export default async (file, { j }) => ${renaming("'esm'")};`,
  'flow.js': `// @flow
    export default function (file: { source: string }, { j }: any) { return ${renaming("'flow'")}; }`,
  'typed/package.json': '{ "type": "module" }',
  'typed/names.ts': `export enum Name { Old = 'typed' }`,
  'typed/index.ts': `import type { API, FileInfo } from 'jscodeshift';
    import { Name } from './names.js';
    export const parser: string = 'tsx';
    export default async function (file: FileInfo, { j }: API): Promise<string> {
      if (!import.meta.url.endsWith('index.ts')) throw new Error('no import.meta');
      await new Promise((done) => setTimeout(done, 1));
      return ${renaming('Name.Old')};
    }`,
  'own-parser.js': `module.exports = (file, { j }) => j(file.source) && undefined;
    module.exports.parser = { parse() { throw new Error('my parser ran'); } };`,
  'babel.js': `exports.default = (file, { j }) => j(file.source).toSource(); exports.parser = 'babel';`,
  'chatty.js': `module.exports = (file, api, options) => {
    console.log('noise'); api.report(JSON.stringify(options)); api.stats('seen'); };`,
  'throws.ts': `type Unused = 1;\n\nexport default (file) => {\n  if (file.path.endsWith('plain.ts')) throw new Error('no luck');\n  return file.source + '// seen';\n};`,
  'collection.js': 'module.exports = (file, { j }) => j(file.source);',
  'stalls.js': 'module.exports = () => new Promise(() => {});',
  'broken.ts': 'export default (',
  'latin.js': Buffer.from(replacing('old', 'né'), 'latin1'),
  'nothing.js': 'exports.other = 1;',
  'wrong-parser.js': `module.exports = () => {}; module.exports.parser = 'typescript';`,
  'garble.js': replacing('const old', 'const const'),
  'harmless.js': replacing('Stock stock', 'Stock shelves'),
  'rewire.js': replacing('Payment card', 'Payment cash'),
  'after-constructor.js': `${replacing('private final Stock', 'final Stock')} module.exports.extensions = ['java'];`,
});

const PLAIN = { 'src/plain.ts': 'export const old: number = 1;\n' };
const loading = (name: string) => ({ transforms: [code.path(name)] });
const withTransform = (name: string) => ['--transform', code.path(name)];

test('CommonJS, ES modules, Flow and TypeScript become the last phases, on sources with no injection', () => {
  const sources = ['old', 'esm', 'flow', 'typed'].map((name) => [`${name}.ts`, `export const ${name}: number = 1;\n`]);
  const flags = ['rename.js', 'module.mjs', 'flow.js', 'typed/index.ts'].flatMap(withTransform);
  const phases = tempProject(Object.fromEntries(sources))
    .json('plan', ...flags)
    .phases.slice(3);
  expect(phases.map(({ name }) => name)).toEqual(['rename', 'module', 'flow', 'typed']);
  expect(phases.map(({ changed }) => changed)).toMatchObject(sources.map(([file]) => [{ file, line: 1 }]));
  for (const { diff } of phases) expect(diff).toContain('+export const fresh: number = 1;');
});

test('each kind of script gets a parser, and keeps its encoding and line ends through apply and undo', async () => {
  const utf16 = (text: string) => Buffer.from(`\ufeff${text}`, 'utf16le');
  const files = (name: string) => ({
    'crlf.ts': `\ufeffconst a = <number>1;\r\nconst ${name} = 'é';\r\n`,
    'mixed.tsx': `const a = <b />;\r\nconst ${name} = 1;\r\nconst c = 2;\nconst d = 3;\r\n`,
    'wide.js': utf16(`const ${name} = <b>订单</b>;\r\n`),
    'latin.mjs': Buffer.from(`// café à côté\nconst ${name} = 1;\n`, 'latin1'),
    'types.d.ts': `export const ${name}: number;\n`,
    'decorated.ts': `export @sealed class A { ${name} = 1; }\n`,
  });
  const project = tempProject(files('old'));
  const before = project.snapshot();
  await apply(project.root, loading('rename.js'));
  expect(project.snapshot()).toEqual(tempProject(files('fresh')).snapshot());
  await undo(project.root);
  expect(project.snapshot()).toEqual(before);
});

test('its changes get a heading, a patch, the page, a finding and a commit', () => {
  const project = gitProject({ ...PLAIN, ...INVERSIFY });
  const out = tempProject();
  const flags = [...withTransform('rename.js'), '--phases', 'rename,field-to-constructor'];
  const { stdout } = project.run('plan', ...flags, '--out', out.path('patches'), '--html', out.path('plan.html'));
  expect(stdout).toMatch(/rename +1 .*\n +field-to-constructor +1 /);
  expect(readdirSync(out.path('patches'))).toEqual(['01-rename.patch', '02-field-to-constructor.patch']);
  expect(readFileSync(out.path('plan.html'), 'utf8')).toContain('fresh');
  const [{ results, tool }] = JSON.parse(project.run('check', ...flags, '--format', 'sarif').stdout).runs;
  expect(tool.driver.rules[results[0].ruleIndex].id).toBe('rename');

  project.write({ 'rename.cjs': code.read('rename.js') });
  project.json('apply', '--commit', '--transform', 'rename.cjs', '--phases', 'rename.cjs');
  expect(project.git('show', '--format=%s', '--name-only')).toBe('Run the transform rename (rename)\n\nsrc/plain.ts');
});

test('a transform is not run on itself', async () => {
  const project = tempProject({ ...PLAIN, 'own.js': replacing('old', 'fresh') });
  const { phases } = await plan(project.root, { transforms: [project.path('own.js')] });
  expect(phases[3].files).toMatchObject([{ file: 'src/plain.ts' }]);
});

test('it gets its options, and what it reports or logs stays out of the way', () => {
  const flags = [
    ...withTransform('chatty.js'),
    '--transform-option',
    'a=1',
    '--transform-option',
    'b=x,y',
    '--transform-option',
    'c',
  ];
  const { stdout, stderr } = tempProject(PLAIN).run('plan', '--json', ...flags);
  expect(JSON.parse(stdout).phases[3].notes).toEqual(['src/plain.ts: {"a":1,"b":"x,y","c":true}', 'seen: 1']);
  expect(stderr).toBe('noise\n');
});

test('beside scripts, it gets Java only if it asks', async () => {
  const { phases } = await plan(tempProject({ ...SHOP, ...PLAIN }).root, loading('rewire.js'));
  expect(phases[3]).toMatchObject({ files: [], notes: [expect.stringContaining("extensions = ['java']")] });
});

test('on Java it sees the output of the phases before it', async () => {
  const { phases } = await plan(tempProject({ ...SHOP, ...PLAIN }).root, loading('after-constructor.js'));
  expect(phases[3].files).toMatchObject([{ file: pathOf('orders.Orders') }]);
});

test.each([
  ['rewire.js', SHOP, 'would get cash in place of card'],
  ['garble.js', { 'plain.js': 'const old = 1;\n' }, 'does not parse'],
])('the self-check withdraws what %s does', async (file, files, message) => {
  const { phases } = await plan(tempProject(files).root, { ...loading(file), phases: [file.replace('.js', '')] });
  const [{ files: changed, skipped }] = phases;
  expect(changed).toEqual([]);
  expect(skipped).toMatchObject([{ code: 'self-check', message: expect.stringContaining(message) }]);
});

test("explain shows what it does to a point's file", async () => {
  const { points } = await explain(tempProject(SHOP).root, { ...loading('harmless.js'), point: 'Orders.stock' });
  expect(points[0].codemods.at(-1)).toMatchObject({ action: 'change', diff: expect.stringContaining('shelves') });
});

test('--prove withdraws the file that breaks the command, and keeps the other', async () => {
  const project = tempProject({ 'a.ts': 'export const old = 1;\n', 'b.ts': 'export const old = 2;\n' });
  const { phases } = await apply(project.root, { ...loading('rename.js'), prove: 'grep -q old b.ts' });
  expect(phases.at(-1)).toMatchObject({ files: [{ file: 'a.ts' }], skipped: [{ file: 'b.ts', code: 'disproved' }] });
  expect(project.snapshot()).toEqual({ 'a.ts': 'export const fresh = 1;\n', 'b.ts': 'export const old = 2;\n' });
});

test('a point may be renamed if it keeps its bean', async () => {
  const { phases } = await plan(tempProject(SHOP).root, { ...loading('harmless.js'), phases: ['harmless'] });
  expect(phases[0]).toMatchObject({ files: [{ file: pathOf('orders.Orders') }], skipped: [] });
});

test.each([
  ['own-parser.js', 'my parser ran'],
  ['babel.js', 'failed on src/plain.ts: '],
  ['collection.js', 'it must return the new text'],
  ['missing.js', 'it does not exist'],
  ['latin.js', 'saved in another encoding'],
  ['nothing.js', 'must export a function'],
  ['wrong-parser.js', 'parser: unknown value "typescript". Valid: babel, babylon, flow, ts, tsx.'],
])('%s is refused', async (file, complaint) => {
  const error = { name: 'UserError', message: expect.stringContaining(complaint) };
  await expect(plan(tempProject(PLAIN).root, loading(file))).rejects.toMatchObject(error);
});

test.each([
  ['throws.ts', 'failed on src/plain.ts: no luck (throws.ts:4)'],
  ['stalls.js', 'a promise that never settles'],
  ['broken.ts', 'Cannot load the transform'],
])('%s gets one line and exit 2, and nothing is written', (file, complaint) => {
  const project = tempProject({ 'src/a.ts': 'export {};\n', ...PLAIN, ...INVERSIFY });
  const before = project.snapshot();
  const { status, stderr } = project.run('apply', ...withTransform(file));
  expect(stderr).toMatch(/^error: .*\n$/);
  expect(stderr).toContain(complaint);
  expect(status).toBe(2);
  expect(project.snapshot()).toEqual(before);
});

test.each(['transforms', 'plugins'])('no config can load %s', (key) => {
  const config = JSON.stringify({ version: 1, [key]: [code.path('rename.js')] });
  expect(tempProject({ ...PLAIN, 'beanshift.config.json': config }).run('plan').stderr).toContain(
    `unknown key "${key}"`,
  );
});
