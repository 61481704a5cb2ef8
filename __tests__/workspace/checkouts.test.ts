/**
 * These tests replace process.env.
 * @in-sandbox
 */
import { rmSync } from 'node:fs';
import { openWorkspace } from '../../src/workspace/reading/disk-workspace';
import { gitProject, tempProject, type TempProject } from '../support/cli';
import { javaFile, names, pathOf, POM, service, SHOP } from '../support/shop';

const sources = (root: string) => openWorkspace(root).paths.filter((path) => path.endsWith('.java'));
const PHASE = ['--phases', 'field-to-constructor'];

describe('a sparse checkout', () => {
  const FILES = {
    ...POM,
    ...service('orders.Stock'),
    ...service('orders.Orders', 'Stock stock'),
    ...service('orders.Refunds', 'Stock stock'),
    ...javaFile('rush.Rush', '@Service\npublic class Rush extends shop.orders.Orders {}'),
    'target/Generated.java': 'class Generated {}',
  };
  const hideRush = (project: TempProject) => {
    project.git('sparse-checkout', 'set', '--cone', '--sparse-index', 'src/main/java/shop/orders');
    return project;
  };

  test('is read whole, and what needs a hidden file is left', () => {
    const project = hideRush(gitProject(FILES));
    expect([...openWorkspace(project.root).hidden!]).toEqual([pathOf('rush.Rush')]);
    const { phases, warnings } = project.json('apply', '--commit', ...PHASE);
    expect([names(phases[0].changed), names(phases[0].skipped)]).toEqual([['Refunds.stock'], ['Orders.stock']]);
    expect(JSON.stringify([phases[0].skipped, warnings])).toContain('sparse checkout');
    expect(project.git('show', '--format=', '--name-only')).toBe(pathOf('orders.Refunds'));
    expect(project.run('verify', '--against', 'HEAD~').status).toBe(0);
    expect([project.run('undo').status, project.git('status', '--porcelain')]).toEqual([0, '']);
  });

  test('may hide the build around the folder', () => {
    const project = gitProject(FILES);
    project.git('sparse-checkout', 'set', '--no-cone', '/src/main/java/shop/orders/');
    const { phases } = project.json('plan', 'src/main/java/shop/orders', ...PHASE);
    expect(names(phases[0].skipped)).toEqual(['Orders.stock']);
  });

  test('of a partial clone is refused while git lacks the hidden sources', () => {
    const origin = gitProject(FILES);
    origin.git('config', 'uploadpack.allowFilter', 'true');
    const project = tempProject();
    project.git('clone', '--quiet', '--filter=blob:none', '--sparse', `file://${origin.root}`, '.');
    hideRush(project);
    // An older git does not know how to be told not to fetch.
    rmSync(origin.root, { recursive: true });
    const { status, stderr } = project.run('plan');
    expect([status, stderr]).toEqual([2, expect.stringMatching(/^error: .*Rush\.java.*partial clone.*\n$/)]);
  });
});

describe('another checkout inside the folder', () => {
  test.each([
    ['a worktree', ['worktree', 'add', '--quiet', '-b', 'feature', 'inner']],
    ['a clone', ['clone', '--quiet', '.', 'inner']],
  ])('that is %s is not entered, and does not make the tree dirty', (_, command) => {
    const project = gitProject(SHOP);
    project.git(...command);
    expect(project.json('apply').summary.files).toBe(6);
    expect(project.git('-C', 'inner', 'status', '--porcelain')).toBe('');
    expect(project.json('plan', 'inner').summary.files).toBe(6);
  });

  test('is entered if it is a submodule, with ignore rules of its own', () => {
    const library = gitProject({ 'A.java': '', '.gitignore': 'Own.java' });
    const project = gitProject({ '.gitignore': 'Outer.java' });
    project.git('-c', 'protocol.file.allow=always', 'submodule', '--quiet', 'add', library.root, 'library');
    project.write({ 'library/Own.java': '', 'library/Outer.java': '' });
    expect(sources(project.root)).toEqual(['library/A.java', 'library/Outer.java']);
  });

  test('is entered outside git only where the folder gathers clones', () => {
    const folder = tempProject();
    folder.git('clone', '--quiet', gitProject({ 'A.java': '' }).root, 'clone');
    folder.git('-C', 'clone', 'worktree', 'add', '--quiet', '../worktree');
    expect(sources(folder.root)).toEqual(['clone/A.java']);
    expect(sources(folder.write({ 'src/B.java': '' }).root)).toEqual(['src/B.java']);
  });
});

describe("git's other ignore files", () => {
  const FILES = { 'Personal.java': '', 'Excluded.java': '', 'Wanted.java': '', 'Kept.java': '' };

  test('count from the weakest to the strongest, also in a linked worktree', () => {
    const personal = tempProject({ ignore: 'Personal.java\nWanted.java' });
    const main = gitProject().write({ '.git/info/exclude': 'Excluded.java\n!Wanted.java' });
    main.git('config', 'core.excludesFile', personal.path('ignore'));
    const linked = tempProject();
    main.git('worktree', 'add', '--quiet', linked.root);
    for (const project of [main, linked]) {
      expect(sources(project.write(FILES).root)).toEqual(['Kept.java', 'Wanted.java']);
    }
  });

  test('include the one that git finds by default', () => {
    const XDG_CONFIG_HOME = tempProject({ 'git/ignore': 'Personal.java' }).root;
    const environment = jest.replaceProperty(process, 'env', { ...process.env, XDG_CONFIG_HOME });
    const found = sources(gitProject().write(FILES).root);
    environment.restore();
    expect(found).toEqual(['Excluded.java', 'Kept.java', 'Wanted.java']);
  });
});
