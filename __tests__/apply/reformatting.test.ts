import { existsSync } from 'node:fs';
import { withTrials } from '../../src/apply/trials';
import { undo } from '../../src/apply/undo';
import { applyPlan } from '../../src/apply/apply';
import { openWorkspace } from '../../src/workspace/reading/disk-workspace';
import { gitProject, tempProject, type TempProject } from '../support/cli';
import { textPlan, THREE_PHASES } from '../support/text-plan';
import { addHook, AFTER, apply, BEFORE, CHANGED, FAILS_AT_LAST_PHASE, HALFWAY, subjects } from './support';

const RESPACE = "sed -i 's/class  */class   /'";
const ALL_SOURCES = `find . -name '*.java' ! -path './.beanshift/*' -exec ${RESPACE} {} +`;
const STAGED = 'git diff --cached --name-only -z | xargs -0';
const respaced = (files: Record<string, string>) =>
  Object.fromEntries(Object.entries(files).map(([file, text]) => [file, text.replace('class ', 'class   ')]));
const rescued = (project: TempProject, note: string, file: string) =>
  project.read(`${/copied to (.*)\.$/.exec(note)![1]}/${file}`);

async function expectCleanAndUndoable(project: TempProject, before = BEFORE) {
  expect(project.git('status', '--porcelain')).toBe('');
  await undo(project.root);
  expect([project.snapshot(), subjects(project), project.git('status', '--porcelain')]).toEqual([
    before,
    ['Start'],
    '',
  ]);
}

describe('a commit hook that reformats', () => {
  test.each([
    ['and stages', 'pre-commit', `${STAGED} ${RESPACE}; git add -u`],
    ['and does not stage', 'pre-commit', `${STAGED} ${RESPACE}`],
    ['and then fails', 'pre-commit', `${STAGED} ${RESPACE}; git diff --quiet`],
    ['every file', 'pre-commit', `${ALL_SOURCES}; git add -u`],
    ['after the commit', 'post-commit', ALL_SOURCES],
  ])('%s has its result committed', async (_, hook, script) => {
    const project = addHook(gitProject(BEFORE), hook, script);
    const { commits, failed } = await apply(project, { commit: true });
    expect([failed, project.snapshot()]).toEqual([undefined, respaced(AFTER)]);
    expect(commits.map(({ id }) => id)).toEqual(project.git('rev-parse', 'HEAD~', 'HEAD').split('\n'));
    await expectCleanAndUndoable(project);
  });

  test('and never passes leaves nothing behind', async () => {
    const project = addHook(gitProject(BEFORE), 'pre-commit', 'echo "// again" >> A.java; git add -u; exit 1');
    expect((await apply(project, { commit: true })).failed?.phase).toBe('explicit-bean-names');
    expect([project.snapshot(), project.git('status', '--porcelain')]).toEqual([BEFORE, '']);
  });
});

describe('a --run command that reformats', () => {
  const WITH_BYSTANDER = { ...BEFORE, 'D.java': 'class D {}\n' };

  test('has its result committed, also in files outside the plan, which it names', async () => {
    const project = gitProject(WITH_BYSTANDER);
    const { warnings } = await apply(project, { commit: true, run: ALL_SOURCES });
    expect(project.snapshot()).toEqual(respaced({ ...WITH_BYSTANDER, ...AFTER }));
    expect(warnings).toEqual([expect.stringMatching(/1 file outside the plan.*D\.java/)]);
    await expectCleanAndUndoable(project, WITH_BYSTANDER);
  });

  test('is undone without git too', async () => {
    const project = tempProject(BEFORE);
    await apply(project, { run: ALL_SOURCES });
    expect(project.snapshot()).toEqual(respaced(AFTER));
    await undo(project.root);
    expect([project.snapshot(), existsSync(project.path('.beanshift'))]).toEqual([BEFORE, false]);
  });

  test('and fails is taken back to what the phase before left', async () => {
    const project = gitProject(BEFORE);
    await apply(project, { commit: true, run: `${ALL_SOURCES}; ${FAILS_AT_LAST_PHASE}` });
    expect(project.snapshot()).toEqual(respaced(HALFWAY));
    await expectCleanAndUndoable(project);
  });

  test("leaves the user's work out: what was dirty before, and what is edited meanwhile", async () => {
    const project = gitProject({ ...WITH_BYSTANDER, 'E.java': 'class E {}' }).write({ 'D.java': 'class D {}  ' });
    await apply(project, {
      commit: true,
      allowDirty: true,
      run: `${ALL_SOURCES}; echo 'class E { int mine; }' > E.java`,
    });
    expect(project.git('diff', '--name-only', 'HEAD~2', 'HEAD').split('\n')).toEqual(CHANGED);
    await undo(project.root);
    expect(project.snapshot()).toMatchObject({ 'D.java': 'class   D {}  ', 'E.java': 'class E { int mine; }\n' });
  });

  test('may have been a person writing a comment, so undo keeps a copy', async () => {
    const project = tempProject(BEFORE);
    await apply(project, { run: `${FAILS_AT_LAST_PHASE} || echo '// mine' >> c/C.java` });
    const { warnings } = await undo(project.root);
    expect(project.snapshot()).toEqual(BEFORE);
    expect(rescued(project, warnings[0]!, 'c/C.java')).toBe(`${AFTER['c/C.java']}// mine\n`);
  });
});

describe('--formatter', () => {
  test('is given the changed files, whatever their names, before the check', async () => {
    const odd = { "-it's $HOME.java": '@Service class Odd {}', 'D.java': 'class D {}' };
    const project = gitProject({ ...BEFORE, ...odd });
    const formatter = "sed -i 's/^\\(@Service(.*) \\)\\{0,1\\}class/\\1final class/'";
    const { failed } = await apply(project, { commit: true, formatter, run: 'grep -q "final class" A.java' });
    expect(failed).toBeUndefined();
    expect(project.snapshot()).toMatchObject({
      "-it's $HOME.java": '@Service("named") final class Odd {}',
      'c/C.java': 'final class C { private final B b; }',
      'D.java': odd['D.java'],
    });
    await expectCleanAndUndoable(project, { ...BEFORE, ...odd });
  });

  test('gets more files than one command line holds', async () => {
    const folder = Array.from({ length: 8 }, () => 'x'.repeat(250)).join('/');
    const names = Array.from({ length: 80 }, (_, index) => `${folder}/F${index}.java`);
    const project = tempProject(Object.fromEntries(names.map((name) => [name, '@Service class F {}'])));
    await apply(project, { formatter: `${RESPACE} {files} && echo >> runs` });
    expect(new Set(names.map((name) => project.read(name)))).toEqual(new Set(['@Service("named") class   F {}']));
    expect(project.read('runs')).toBe('\n\n');
  });

  test('that fails takes the phase back', async () => {
    const project = tempProject(BEFORE);
    const { failed } = await apply(project, { formatter: `${RESPACE} {files}; exit 3` });
    expect(failed?.message).toMatch(/^The formatter .* exit code 3 after explicit-bean-names/);
    expect([project.snapshot(), existsSync(project.path('.beanshift'))]).toEqual([BEFORE, false]);
  });
});

describe('trials', () => {
  test('each replace the one before, leave nothing behind, and do not stand in the way of the apply', async () => {
    const project = tempProject(BEFORE);
    const workspace = openWorkspace(project.root);
    const plan = textPlan(workspace, THREE_PHASES);
    await withTrials(workspace, async ({ write }) => {
      await write(new Map([['A.java', 'one']]));
      expect(project.snapshot()).toEqual({ ...BEFORE, 'A.java': 'one' });
      project.write({ 'A.java': ' one ' });
      await write(new Map([['c/C.java', 'two']]));
      expect(project.snapshot()).toEqual({ ...BEFORE, 'c/C.java': 'two' });
    });
    expect([project.snapshot(), existsSync(project.path('.beanshift'))]).toEqual([BEFORE, false]);
    await applyPlan(workspace, plan, {});
    expect(project.snapshot()).toEqual(AFTER);
  });

  test('keep a copy of what was saved meanwhile', async () => {
    const project = tempProject(BEFORE);
    const workspace = openWorkspace(project.root);
    workspace.read('A.java');
    const notes: string[] = [];
    const work = async ({ write }) => {
      await write(new Map([['A.java', 'one']]));
      project.write({ 'A.java': 'mine' });
    };
    await withTrials(workspace, work, (note) => notes.push(note));
    expect([project.snapshot(), rescued(project, notes[0]!, 'A.java')]).toEqual([BEFORE, 'mine']);
  });
});
