import { gitProject, tempProject } from '../support/cli';
import { INVERSIFY, javaFile, pathOf, SHOP } from '../support/shop';

const VERIFY = ['verify', '--against', 'main'];
const PRIMARY_CASH = javaFile('billing.Cash', '@Primary\n@Service\npublic class Cash implements Payment {}');
const byConstructor = (name: string, other: string) =>
  javaFile(`orders.${name}`, `@Service\npublic class ${name} {\n    public ${name}(${other} other) {}\n}`);

test('an applied plan keeps the wiring', () => {
  const project = gitProject({ ...SHOP, ...INVERSIFY });
  expect(project.json('apply').summary.files).toBe(7);
  expect(project.run(...VERIFY)).toMatchObject({ status: 0, stdout: 'The wiring is the same as in main.\n' });
});

test('a @Primary that redirects a by-name field is caught, and nothing is touched', () => {
  const project = gitProject(SHOP).write(PRIMARY_CASH);
  const state = () => [project.snapshot(), project.git('status', '--porcelain'), project.git('reflog')];
  const before = state();
  const { status, stdout } = project.run(...VERIFY);
  expect(status).toBe(1);
  expect(stdout).toMatch(/Invoices.card\n +was: .*card.*\n +now: .*cash/);
  expect(project.json(...VERIFY)).toMatchObject({
    version: 1,
    against: 'main',
    differences: [{ kind: 'bean', file: pathOf('billing.Invoices'), member: 'card' }],
  });
  expect(state()).toEqual(before);
  expect(project.run(...VERIFY, '--exclude', '**/billing').status).toBe(0);
});

test('a change is seen against an older revision once it is committed', () => {
  const project = gitProject(SHOP).write(PRIMARY_CASH).commit('Prefer cash');
  expect(project.run('verify', '--against', 'HEAD').status).toBe(0);
  expect(project.run('verify', '--against', 'HEAD~1').status).toBe(1);
});

test('a new constructor cycle is shown as its path', () => {
  const project = gitProject(SHOP).write(byConstructor('Orders', 'Refunds')).write(byConstructor('Refunds', 'Orders'));
  const { status, stdout } = project.run(...VERIFY);
  expect(status).toBe(1);
  expect(stdout).toMatch(/new constructor cycle: (orders -> refunds -> orders|refunds -> orders -> refunds)/);
});

test('a file that no longer parses is not a pass, unless it was broken before', () => {
  const project = gitProject(SHOP).write(javaFile('orders.Torn', '@Service\npublic class Torn {\n<<<<<<< HEAD'));
  expect(project.run(...VERIFY)).toMatchObject({ status: 2, stderr: expect.stringMatching(/Cannot verify.*Torn/) });
  expect(project.commit('Tear').run(...VERIFY).status).toBe(0);
});

test.each([
  ['no git', () => tempProject(SHOP), 'main', 'not in a git repository'],
  ['an unknown revision', () => gitProject(SHOP), 'mian', 'Unknown git revision "mian"'],
  ['a revision without sources', () => gitProject({ 'a.txt': '' }).write(SHOP), 'main', 'nothing to compare'],
])('%s gets one line and exit 2', (_, project, revision, complaint) => {
  const { status, stderr } = project().run('verify', '--against', revision);
  expect(status).toBe(2);
  expect(stderr).toMatch(new RegExp(`^error: .*${complaint}.*\n$`));
});

describe('--against main...HEAD', () => {
  function branched() {
    const project = gitProject(SHOP);
    project.git('branch', 'feature');
    project.write(PRIMARY_CASH).commit('Prefer cash').git('switch', '--quiet', 'feature');
    return project.commit('Work');
  }

  test('compares with the merge base, so that what main did since does not count', () => {
    const project = branched();
    const statusOf = (revision: string) => project.run('verify', '--against', revision).status;
    expect(['main', 'main...HEAD', 'main...'].map(statusOf)).toEqual([1, 0, 0]);
    project.write(PRIMARY_CASH);
    expect(['main', 'main...HEAD'].map(statusOf)).toEqual([0, 1]);
  });

  test('explains two dots, an unknown side and a shallow clone', () => {
    const project = tempProject();
    project.git('clone', '--quiet', '--depth=1', '--no-single-branch', `file://${branched().root}`, '.');
    const complaintOf = (revision: string) => project.run('verify', '--against', revision).stderr;
    expect(complaintOf('origin/main..HEAD')).toContain('three dots: origin/main...HEAD');
    expect(complaintOf('mian...HEAD')).toContain('Unknown git revision "mian"');
    expect(complaintOf('origin/main...HEAD')).toContain('git fetch --unshallow');
  });
});
