import { readdirSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { writePatches } from '../../src/apply/patches';
import { openWorkspace } from '../../src/workspace/reading/disk-workspace';
import { gitProject, tempProject } from '../support/cli';
import { samples } from '../support/samples';
import { SPELLINGS } from '../support/spellings';
import { textPlan, THREE_PHASES } from '../support/text-plan';

const SOURCE = '@Service class A {\n  @Autowired B b;\n}\n';
const REWRITTEN = '@Service("named") class A {\n  private final B b;\n}\n';

function patchesFor(root: string, folder = tempProject().path('new/patches'), phases = THREE_PHASES) {
  const workspace = openWorkspace(root);
  return writePatches(workspace, textPlan(workspace, phases), folder);
}

test('writes one patch for each phase that changes something, in place of earlier ones', () => {
  const out = tempProject({ '03-qualifier-to-resource.patch': 'stale', '01-mine.patch': 'mine' });
  const names = ['01-explicit-bean-names.patch', '02-field-to-constructor.patch'];
  expect(patchesFor(tempProject({ 'A.java': SOURCE }).root, out.root)).toEqual(names.map((name) => out.path(name)));
  expect(readdirSync(out.root).sort()).toEqual([...names, '01-mine.patch'].sort());
});

test('writes one patch for each part, with all its phases, and later plans replace those and no others', () => {
  const names = Array.from({ length: 100 }, (_, index) => `apps/shop ${99 - index}`);
  const project = gitProject(Object.fromEntries(names.map((name) => [`${name}/A.java`, SOURCE])));
  const workspace = openWorkspace(project.root);
  const plan = textPlan(workspace, THREE_PHASES);
  const parts = [...names, 'only skips'].map((name) => ({
    name,
    phases: plan.phases.map((phase) => ({
      ...phase,
      files: phase.files.filter(({ path }) => path === `${name}/A.java`),
    })),
  }));
  const out = tempProject({ '01-mine.patch': 'mine' });
  const patches = writePatches(workspace, plan, out.root, parts);
  expect([patches.length, patches[0]]).toEqual([100, out.path('001-apps-shop-99.patch')]);
  expect(patches.toSorted()).toEqual(patches);
  project.git('apply', ...patches);
  expect(new Set(Object.values(project.snapshot()))).toEqual(new Set([REWRITTEN]));

  writePatches(workspace, plan, out.root);
  expect(readdirSync(out.root).sort()).toEqual([
    '01-explicit-bean-names.patch',
    '01-mine.patch',
    '02-field-to-constructor.patch',
  ]);
});

test('names a folder that cannot be written', () => {
  const project = tempProject({ 'A.java': SOURCE });
  expect(() => patchesFor(project.root, project.path('A.java/out'))).toThrow(/Cannot write the patches to .*A\.java/);
});

test.each(['.', 'apps/shop'])('patches for a subfolder of a repository apply from %s', (folder) => {
  const project = gitProject({ 'apps/shop/A.java': SOURCE });
  for (const patch of patchesFor(project.path('apps/shop'))) project.git('-C', folder, 'apply', patch);
  expect(project.read('apps/shop/A.java')).toBe(REWRITTEN);
});

test('patches apply where git converts line ends', () => {
  const crlf = (text: string) => text.replaceAll('\n', '\r\n');
  const project = gitProject({ '.gitattributes': '*.java text eol=crlf\n', 'A.java': crlf(SOURCE) });
  for (const patch of patchesFor(project.root)) project.git('apply', patch);
  expect(project.read('A.java')).toBe(crlf(REWRITTEN));
});

test('git applies the patches of any edits, in any spelling, byte for byte', () => {
  const line = fc.tuple(
    fc.constantFrom('', '}', '\tint a; ', '-- a', '++ b', '@@ -1 +1 @@', '\\ No newline', '上 ਅ', 'COMMENT'),
    fc.constantFrom('\n', '\n', '\r\n', '\r', ''),
  );
  const text = fc.array(line, { maxLength: 25, size: 'max' }).map((lines) => lines.flat().join(''));
  const name = fc.constantFrom('A.java', 'my app/A b.java', '订单/Ü.java', 'a"b\\c.java', 'a\tb.java', '-a.java');
  fc.assert(
    fc.property(
      fc.constantFrom(...SPELLINGS),
      name,
      fc.tuple(text, text, text),
      ({ save, comment, name: spelling }, path, drafts) => {
        const isUnicode = spelling.startsWith('UTF');
        const [first, second, third] = drafts.map(
          (draft) => `// ${comment}\n${draft.replaceAll('COMMENT', comment).replaceAll('上 ਅ', isUnicode ? '$&' : '')}`,
        );
        const project = tempProject({ [path]: save(first!) });
        const phases = [second, third].map((next) => ['field-to-constructor', () => next]);
        for (const patch of patchesFor(project.root, undefined, phases)) project.git('apply', patch);
        expect(readFileSync(project.path(path), 'hex')).toBe(save(third!).toString('hex'));
      },
    ),
    { seed: 20_260_105, numRuns: samples(250) },
  );
});
