import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { gitProject, tempProject } from '../support/cli';
import { INVERSIFY, javaFile, lineOf, names, pathOf, service, SHOP } from '../support/shop';

const MOVE = ['--phases', 'field-to-constructor'];
const shop = gitProject(SHOP);

describe('plan', () => {
  test('prints diffs, skips and a summary, and writes nothing', () => {
    const { status, stdout, stderr } = shop.run('plan');
    expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
    expect(stdout).toMatch(
      /== explicit-bean-names[^]*\+@Service\("card"\)[^]*== field-to-constructor[^]*== Skipped[^]*== Summary/,
    );
    expect(stdout).toContain('orders -> refunds -> orders');
    expect(shop.git('status', '--porcelain', '--ignored')).toBe('');
  });

  test('points to init only when no config was found', () => {
    expect(shop.run('plan', '--stat').stdout).toMatch(/"beanshift init" .*\n$/);
    expect(shop.run('plan', '--no-config').stdout).not.toContain('init');
    expect(tempProject({ ...SHOP, 'beanshift.config.json': '{"version":1}' }).run('plan').stdout).not.toContain('init');
  });

  test('--json has the documented fields', () => {
    const { version, phases, summary } = shop.json('plan', ...MOVE);
    expect({ version, summary }).toEqual({ version: 1, summary: { changed: 2, skipped: 2, files: 2 } });
    const [{ name, changed, skipped, diff }] = phases;
    const place = { file: pathOf('orders.Orders'), line: expect.any(Number), class: 'shop.orders.Orders' };
    expect(name).toBe('field-to-constructor');
    expect(changed[1]).toEqual({ ...place, member: 'stock' });
    expect(skipped[0]).toMatchObject({ ...place, member: 'refunds', code: 'cycle', message: expect.any(String) });
    expect(diff).toContain('+    private final Stock stock;');
  });

  test('--stat and --format markdown leave the diffs out', () => {
    const { stdout } = shop.run('plan', '--stat');
    expect(stdout).toMatch(/field-to-constructor +2 +2 +2/);
    expect(stdout).not.toContain('@@');
    expect(shop.json('plan', '--stat').phases[0]).not.toHaveProperty('diff');
    expect(shop.run('plan', '--format', 'markdown').stdout).toContain('| `field-to-constructor` | 2 | 2 | 2 |');
  });

  test('--html writes the page, making its folder', () => {
    const out = tempProject();
    const { status, stderr } = shop.run('plan', '--html', out.path('reports/plan.html'));
    expect({ status, stderr }).toEqual({ status: 0, stderr: `Wrote ${out.path('reports/plan.html')}\n` });
    expect(out.read('reports/plan.html')).toContain('<ins>+    private final Stock stock;</ins>');
  });

  test('repeated globs limit the edits, not the reading, and leave the folder argument alone', () => {
    const globs = ['--include', '**/orders', '--include', 'Invoices.java', '--exclude', 'Orders.java'];
    const [{ changed, diff }] = tempProject().json('plan', ...MOVE, ...globs, shop.root).phases;
    expect(names(changed)).toEqual(['Invoices.card']);
    // Only Card and Cash, which may not be edited, show that a qualifier is needed.
    expect(diff).toContain('@Qualifier("card")');
  });

  test('a glob that matches nothing gets a warning', () => {
    expect(shop.run('plan', '--include', 'biling').stderr).toMatch(/^warning: .*"biling" matches no source file/);
  });

  test('so does such an exclusion, with the glob that was meant', () => {
    expect(shop.run('plan', '--exclude', 'billing').stderr).toMatch(/^warning: .*Did you mean "\*\*\/billing"\?\n$/);
  });

  test('spaces part phases, as PowerShell passes them', () => {
    expect(shop.json('plan', '--phases', 'explicit-bean-names field-to-constructor').phases).toHaveLength(2);
  });

  test('commas part globs, outside braces', () => {
    const [{ changed }] = shop.json('plan', ...MOVE, '--include', '{Orders,Card}.java, **/billing').phases;
    expect(names(changed)).toEqual(['Invoices.card', 'Orders.stock']);
  });

  test('ignored files and build output are passed over', () => {
    const [source] = Object.values(service('orders.Copy', 'Stock stock'));
    const project = gitProject({
      ...SHOP,
      '.gitignore': 'old/\n',
      'old/Copy.java': source,
      'target/Copy.java': source,
    });
    expect(project.json('plan')).toEqual(shop.json('plan'));
  });

  test('a broken file is a warning on stderr, and stdout stays one document', () => {
    const project = gitProject({ ...SHOP, ...javaFile('orders.Torn', '@Service\npublic class Torn {\n<<<<<<< HEAD') });
    const { status, stdout, stderr } = project.run('plan', '--json');
    expect(status).toBe(0);
    expect(stderr).toMatch(/^warning: src\/main\/java\/shop\/orders\/Torn.java:\d+: /);
    expect(JSON.parse(stdout).problems).toMatchObject([{ file: pathOf('orders.Torn') }]);
  });

  test('lines are those on disk, also after a phase that moved them', () => {
    const { phases } = shop.json('plan', '--phases', 'field-to-constructor,field-to-constructor');
    expect(phases[1].skipped).toHaveLength(2);
    expect(phases[1].skipped).toEqual(phases[0].skipped);
  });

  test('both languages share one plan', () => {
    const [{ changed }] = gitProject({ ...SHOP, ...INVERSIFY }).json('plan', ...MOVE).phases;
    expect(names(changed)).toEqual(['Invoices.card', 'Orders.stock', 'Cart.prices']);
  });

  test('a beanshift-ignore comment leaves a member alone', () => {
    const file = pathOf('billing.Invoices');
    const project = gitProject({ ...SHOP, [file]: SHOP[file].replace('    @Auto', '    // beanshift-ignore\n$&') });
    expect(project.json('plan', ...MOVE).phases[0].skipped[0]).toMatchObject({ member: 'card', code: 'ignored' });
  });
});

describe('--by package', () => {
  test('gives counts for each, in every format', () => {
    const { parts } = shop.json('plan', ...MOVE, '--by', 'package');
    expect(parts).toEqual([
      { name: 'shop.billing', changed: 1, skipped: 0, files: 1 },
      { name: 'shop.orders', changed: 1, skipped: 2, files: 1 },
    ]);
    const page = tempProject().path('plan.html');
    const { stdout } = shop.run('plan', ...MOVE, '--by', 'package', '--html', page);
    expect(stdout).toMatch(/== By package\n.*\n +shop.billing +1 +0 +1\n +shop.orders +1 +2 +1\n/);
    expect(readFileSync(page, 'utf8')).toContain('<b class="title">shop.orders</b>');
    expect(shop.run('plan', ...MOVE, '--by', 'package', '--format', 'markdown').stdout).toContain(
      '| shop.orders | 1 | 2 | 1 |',
    );
  });

  test('with --out writes a patch for each, which together are what apply writes', () => {
    const [patched, applied] = [gitProject(SHOP), gitProject(SHOP)];
    const { patches } = patched.json('plan', '--by', 'package', '--out', tempProject().root);
    expect(patches.map((path) => basename(path))).toEqual(['01-shop.billing.patch', '02-shop.orders.patch']);
    patched.git('apply', ...patches);
    applied.run('apply');
    expect(patched.snapshot()).toEqual(applied.snapshot());
  });
});

describe('the config file', () => {
  const phases = [
    { name: 'field-to-constructor', include: ['**/billing'] },
    { name: 'field-to-constructor', include: ['**/orders'], maxInherited: 1, exclude: ['Refunds.java'] },
  ];
  const project = gitProject({ ...SHOP, 'beanshift.config.json': JSON.stringify({ version: 1, phases }) });
  const changedBy = (...flags) => project.json('plan', ...flags).phases.map(({ changed }) => names(changed));

  test('takes a team module by module', () => {
    expect(changedBy()).toEqual([['Invoices.card'], ['Orders.stock']]);
  });

  test('gives way to flags', () => {
    expect(changedBy('--include', 'Orders.java')).toEqual([['Orders.stock'], []]);
    expect(changedBy('--no-config', ...MOVE)).toEqual([['Invoices.card', 'Orders.stock']]);
  });

  test('hands its options to the codemod', () => {
    const config = { version: 1, phases: [{ name: 'explicit-bean-names', onlyReferenced: true }] };
    const named = gitProject({ ...SHOP, 'beanshift.config.json': JSON.stringify(config) });
    expect(names(named.json('plan').phases[0].changed)).not.toContain('Cash');
    expect(names(named.json('plan', '--no-only-referenced').phases[0].changed)).toContain('Cash');
  });
});

describe('apply', () => {
  test('writes what plan showed, and a second run changes nothing', () => {
    const project = gitProject(SHOP);
    expect(project.json('apply')).toEqual({ ...shop.json('plan'), commits: [] });
    expect(project.read(pathOf('orders.Orders'))).toContain('public Orders(Stock stock) {');
    const once = project.snapshot();
    expect(project.run('apply')).toMatchObject({ status: 0, stdout: expect.stringMatching(/Nothing to change.\n$/) });
    expect(project.snapshot()).toEqual(once);
  });

  test('works outside git, and lists skips at their new lines', () => {
    const project = tempProject(SHOP);
    const { status, stdout } = project.run('apply', ...MOVE);
    expect(status).toBe(0);
    expect(stdout).toContain('Changed 2 files.');
    const [, line] = /Orders.java:(\d+) {2}Orders.refunds/.exec(stdout)!;
    const before = shop.json('plan', ...MOVE).phases[0].skipped[0];
    expect(Number(line)).not.toBe(before.line);
    expect(lineOf(project.read(before.file), Number(line))).toBe(lineOf(SHOP[before.file], before.line));
  });

  test('refuses a dirty tree unless given --allow-dirty', () => {
    const project = gitProject(SHOP).write({ 'pom.xml': `${SHOP['pom.xml']}\n` });
    const before = project.snapshot();
    expect(project.run('apply')).toMatchObject({ status: 2, stderr: expect.stringContaining('--allow-dirty') });
    expect(project.snapshot()).toEqual(before);
    expect(project.json('apply', '--allow-dirty').summary.files).toBe(6);
    expect(project.snapshot()).not.toEqual(before);
  });

  test('once killed, is mentioned by every command until it is undone', () => {
    const project = gitProject(SHOP);
    // The check's shell is a child of beanshift.
    expect(project.run('apply', '--run', 'kill -9 $PPID').status).toBeNull();
    for (const line of ['scan', 'plan', 'apply', 'check', 'verify --against main', 'explain Orders.stock']) {
      expect(project.run(...line.split(' ')).stderr).toMatch(/^\w+: An earlier apply.*`beanshift undo`.*\n$/);
    }
    expect(project.run('undo')).toEqual({ status: 0, stdout: 'Restored 6 files.\n', stderr: '' });
    expect(project.snapshot()).toEqual(SHOP);
  });

  test('reports only the phases that were kept when a check fails', () => {
    const { status, stdout } = gitProject(SHOP).run('apply', '--json', '--run', '! grep -rq "private final" src');
    const { phases, failed } = JSON.parse(stdout);
    expect(status).toBe(2);
    expect(phases.map(({ name }) => name)).toEqual(['explicit-bean-names']);
    expect(failed.phase).toBe('field-to-constructor');
  });
});
