import { COMMAND_NAMES } from '../../bin/commands';
import { version } from '../../package.json';
import { beanshift, tempProject } from '../support/cli';
import { SHOP } from '../support/shop';

const project = tempProject({ ...SHOP, 'notes/readme.txt': '', 'wrong.json': '{ "version": 1, "stile": "lombok" }' });

test.each(COMMAND_NAMES)('the help has an example of %s', (name) => {
  const example = new RegExp(`Examples:[^]*  beanshift ${name} `);
  expect(beanshift(['--help'])).toMatchObject({ status: 0, stdout: expect.stringMatching(example) });
  expect(beanshift([name, '--help'])).toMatchObject({ status: 0, stdout: expect.stringMatching(example) });
});

test('"help plan" is the help of that command, wrapped', () => {
  const { stdout } = beanshift(['help', 'plan']);
  expect(stdout).toContain('--only-referenced');
  expect(stdout).not.toMatch(/.{101}/);
});

test.each(['--version', '-v'])('%s is that of the package', (flag) => {
  expect(project.run(flag).stdout).toBe(`${version}\n`);
});

test.each([
  ['', 'Give a command: init, scan, plan'],
  ['aply', 'Did you mean "apply"?'],
  ['plan missing', 'The folder missing does not exist.'],
  ['plan pom.xml', 'pom.xml is a file.'],
  ['scan notes', 'No Java or TypeScript sources in'],
  ['plan src notes', 'Unexpected argument "notes".'],
  ['plan --phases nope', 'Valid: explicit-bean-names, field-to-constructor,'],
  ['plan --phases explicit-bean-names,field-to-ctor', 'Did you mean "field-to-constructor"?'],
  ['apply --dry-run', '"beanshift plan" is the dry run.'],
  ['apply --comit', 'Did you mean --commit?'],
  ['apply --commit=yes', '--commit takes no value.'],
  ['plan --commit', 'plan has no flag --commit. It belongs to apply.'],
  ['plan --point Orders.stock', 'plan has no flag --point.'],
  ['--json plan', 'Put the command first'],
  ['plan --phases explicit-bean-names field-to-constructor', 'put commas between'],
  ['plan --include **/orders **/billing', 'Unexpected argument "**/billing".'],
  ['plan --no-phases', '--phases needs a value.'],
  ['plan --workers 0', '--workers: expected 1 or more'],
  ['plan --html pom.xml', 'it exists and is not an HTML page.'],
  ['plan --include', '--include needs a value.'],
  ['plan --cycles eager', '--cycles: unknown value "eager". Valid: keep, lazy.'],
  ['plan --max-inherited 2.5', '--max-inherited: expected a whole number'],
  ['plan --max-inherited -1', '--max-inherited: expected 0 or more'],
  ['plan --format sarif', 'Valid: text, json, markdown.'],
  ['check --json --format sarif', 'contradict'],
  ['plan --spring-version soon', 'soon'],
  ['plan --beans missing.json', 'missing.json'],
  ['plan --config wrong.json', 'wrong.json: unknown key "stile". Did you mean "style"?'],
  ['plan --html pom.xml/plan.html', 'Cannot write pom.xml/plan.html'],
  ['plan --html notes', 'Cannot write notes: it is a folder.'],
  ['check --update-baseline', 'needs --baseline'],
  ['verify', '--against'],
  ['explain', 'Name a point'],
  ['explain Orders', 'Class.member'],
])('"beanshift %s" gets one line and exit 2', (line, complaint) => {
  const before = project.snapshot();
  const { status, stdout, stderr } = project.run(...line.split(' ').filter(Boolean));
  expect(stderr).toMatch(/^error: .*\n$/);
  expect(stderr).toContain(complaint);
  expect({ status, stdout }).toEqual({ status: 2, stdout: '' });
  expect(project.snapshot()).toEqual(before);
});

test('a folder of Kotlin alone is told why nothing can be done', () => {
  const kotlin = tempProject({ 'Desk.kt': '@Service class Desk { @Autowired lateinit var clock: Clock }' });
  expect(kotlin.run('plan').stderr).toMatch(/No Java or TypeScript sources.* does not rewrite Kotlin/);
  expect(project.run('scan', 'notes').stderr).not.toContain('Kotlin');
});
