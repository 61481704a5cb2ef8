import { loadProjects, parseFor } from '../../src/languages';
import { phaseOf } from '../../src/languages/codemods';
import { planPhases } from '../../src/plan/plan';
import { workspaceOf } from '../../src/workspace/workspace';

const placeIn = (file: string) => ({ file, line: 1, class: file.toUpperCase()[0], member: 'x' });
const changeOf = (...files: string[]) => ({
  members: files.map(placeIn),
  edits: files.map((file) => ({ file, start: 0, end: 0, text: '// changed\n' })),
});

/** It never asks what is withheld. */
const codemod = {
  name: 'own',
  title: '',
  demand: '',
  typescript: () => ({ changes: [changeOf('a.ts', 'b.ts'), changeOf('c.ts')] }),
};

async function planWith(withheld?) {
  const workspace = workspaceOf({ 'a.ts': '', 'b.ts': '', 'c.ts': '' });
  const projects = parseFor([codemod], await loadProjects(workspace, {}));
  return (await planPhases(workspace, projects.values(), [{ ...phaseOf('own', { withheld }), codemod }])).phases[0];
}

test('a phase lists the members and files that change together', async () => {
  expect((await planWith()).groups).toEqual([
    { members: [placeIn('a.ts'), placeIn('b.ts')], files: ['a.ts', 'b.ts'] },
    { members: [placeIn('c.ts')], files: ['c.ts'] },
  ]);
});

test('a change that holds a withheld member is withdrawn whole', async () => {
  const { files, skipped } = await planWith(({ file }) =>
    file === 'b.ts' ? { code: 'disproved', message: 'It broke.' } : undefined,
  );
  expect(files).toMatchObject([{ path: 'c.ts' }]);
  expect(skipped).toMatchObject([
    { file: 'a.ts', code: 'disproved', message: 'It can change only together with B.x. It broke.' },
    { file: 'b.ts', code: 'disproved', message: 'It broke.' },
  ]);
});
