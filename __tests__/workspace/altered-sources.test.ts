import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import ts from 'typescript';
import { Language, Parser } from 'web-tree-sitter';
import { loadProjects } from '../../src/languages';
import { PHASE_NAMES, phaseOf } from '../../src/languages/codemods';
import { planPhases } from '../../src/plan/plan';
import { cached } from '../../src/support/collections';
import { workspaceOf } from '../../src/workspace/workspace';
import { REPOSITORY } from '../support/cli';
import { type Files, projectOn, readTree } from '../support/java-projects';
import { sampleOf, samples } from '../support/samples';

const FIXTURES = join(REPOSITORY, '__testfixtures__');

/** Every fixture of one file as a project, and the example application. */
function fixtureProjects(extension: string): [string, Files][] {
  const inputs = readdirSync(FIXTURES, { recursive: true, encoding: 'utf8' }).filter((path) =>
    path.endsWith(`.input.${extension}`),
  );
  const projects = inputs.sort().map((path): [string, Files] => {
    const text = readFileSync(join(FIXTURES, path), 'utf8');
    return [
      path,
      extension === 'java' ? projectOn('6.2', { 'src/main/java/app/Fixture.java': text }) : { 'src/fixture.ts': text },
    ];
  });
  const shop = Object.entries(readTree(join(REPOSITORY, 'examples/shop'))).filter(
    ([path]) => !path.startsWith('target/'),
  );
  return extension === 'java' ? [...projects, ['examples/shop', Object.fromEntries(shop)]] : projects;
}

/** The files after every codemod in turn. */
async function migrate(files: Files): Promise<Files> {
  const workspace = workspaceOf(files);
  const projects = [...(await loadProjects(workspace, {})).values()];
  for (const project of projects) project.survey();
  const phases = PHASE_NAMES.map((name) => phaseOf(name));
  const changes = (await planPhases(workspace, projects, phases)).phases.flatMap((phase) => phase.files);
  return { ...files, ...Object.fromEntries(changes.map(({ path, after }) => [path, after])) };
}

let javaParser: Parser;
beforeAll(async () => {
  await Parser.init();
  javaParser = new Parser().setLanguage(
    await Language.load(readFileSync(require.resolve('tree-sitter-java/tree-sitter-java.wasm'))),
  );
});

function parses(path: string, text: string): boolean {
  if (path.endsWith('.ts')) {
    return ts.createSourceFile(path, text, ts.ScriptTarget.Latest)['parseDiagnostics'].length === 0;
  }
  const tree = javaParser.parse(text)!;
  const { hasError } = tree.rootNode;
  tree.delete();
  return !hasError;
}

const INTRUDERS = [
  ...'{}()<>"\'`@;,.=\\\0\r',
  '/*',
  '*/',
  '//',
  '"""',
  '${',
  '😀',
  '\n<<<<<<< HEAD\n',
  '\n=======\n',
  ' class ',
  ' static ',
];

/** Cuts a text short, removes or inserts characters, or removes or repeats a line. */
const damage = fc
  .tuple(fc.nat({ max: 4 }), fc.nat(), fc.nat({ max: 60 }))
  .map(([kind, position, size]) => (text: string) => {
    const at = position % (text.length + 1);
    const lines = text.split('\n');
    const line = position % lines.length;
    return [
      text.slice(0, at),
      text.slice(0, at) + text.slice(at + size),
      text.slice(0, at) + INTRUDERS[size % INTRUDERS.length] + text.slice(at),
      lines.toSpliced(line, 1).join('\n'),
      lines.toSpliced(line, 0, lines[size % lines.length]!).join('\n'),
    ][kind]!;
  });

describe.each(['java', 'ts'])('%s sources', (extension) => {
  const projects = fixtureProjects(extension);
  const cleanResults = new Map<string, Promise<Files>>();

  test('that are cut short or mutated never crash a run, and what parsed still parses', async () => {
    let rewritten = 0;
    const property = fc.asyncProperty(
      fc.constantFrom(...projects),
      fc.nat(),
      fc.array(damage, { minLength: 1, maxLength: 2 }),
      async ([, files], choice, damages) => {
        const paths = Object.keys(files);
        const victim = paths[choice % paths.length]!;
        const before = { ...files, [victim]: damages.reduce((text, harm) => harm(text), files[victim]!) };
        for (const [path, text] of Object.entries(await migrate(before))) {
          if (text === before[path]) continue;
          rewritten++;
          if (!parses(path, text)) expect([path, parses(path, before[path]!)]).toEqual([path, false]);
        }
      },
    );
    await fc.assert(property, { seed: 20_260_106, numRuns: samples(300) });
    expect(rewritten).toBeGreaterThan(samples(25));
  });

  test.each<[string, (text: string) => string]>([
    ['CRLF', (text) => text.replace(/\r?\n/g, '\r\n')],
    ['no last newline', (text) => text.trimEnd()],
    ['emoji before every edit', (text) => text.replace(/^(?=package |import |\/[/*])/, '/* 😀𠮷 */\n\n')],
  ])('with %s give the clean result in that spelling', async (_, respell) => {
    const all = (files: Files) =>
      Object.fromEntries(Object.entries(files).map(([path, text]) => [path, respell(text)]));
    for (const [name, files] of sampleOf(projects)) {
      const clean = await cached(cleanResults, name, () => migrate(files));
      expect([name, await migrate(all(files))]).toEqual([name, all(clean)]);
    }
  });
});
