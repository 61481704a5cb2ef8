import { readdirSync, readFileSync, symlinkSync, truncateSync } from 'node:fs';
import { MAX_FILE_BYTES } from '../../src/workspace/reading/decoding-workspace';
import { type Files, gitProject, tempProject, type TempProject } from '../support/cli';
import { SPELLINGS } from '../support/spellings';
import { subjects } from './support';

const FOLDER = 'src/main/java/shop';
const ORDERS = `${FOLDER}/Orders.java`;

/** WORD and COMMENT stand for text that only some encodings can hold. */
const SHOP: Record<string, string> = {
  'pom.xml': `<project>
    <!-- COMMENT -->
    <modelVersion>4.0.0</modelVersion>
    <groupId>shop</groupId>
    <artifactId>shop</artifactId>
    <version>1</version>
    <dependencies>
        <dependency>
            <groupId>org.springframework</groupId>
            <artifactId>spring-context</artifactId>
            <version>6.2.0</version>
        </dependency>
    </dependencies>
</project>
`,
  [`${FOLDER}/Stock.java`]: `package shop;

import org.springframework.stereotype.Service;

/** COMMENT */
@Service
public class Stock {
}
`,
  [ORDERS]: `package shop;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;

// COMMENT
@Service
public class Orders {
    private static final String TITLE = "COMMENT";

    /** COMMENT */
    @Autowired
    private Stock theWORD; // COMMENT

    public String describe() {
        return TITLE + theWORD;
    }
}
`,
};

type Respell = (text: string) => string | Buffer;
const respelled = (texts: Record<string, string>, respell: Respell): Files =>
  Object.fromEntries(Object.entries(texts).map(([file, text]) => [file, respell(text)]));

function succeed(project: TempProject, ...args: string[]) {
  expect(project.run(...args)).toMatchObject({ status: 0 });
}

let clean: Record<string, string>;
beforeAll(() => {
  const project = tempProject(SHOP);
  succeed(project, 'apply');
  clean = project.snapshot();
});

test('the clean project is migrated', () => {
  expect(clean[ORDERS]).toContain('@Service("orders")');
  expect(clean[ORDERS]).toContain('public Orders(Stock theWORD) {\n        this.theWORD = theWORD;');
});

describe('files as people save them', () => {
  const crlf = (text: string) => text.replaceAll('\n', '\r\n');
  const encodings = SPELLINGS.flatMap(({ name, word, comment, save }): [string, Respell][] => {
    const fill = (text: string) => text.replaceAll('WORD', word).replaceAll('COMMENT', comment);
    return [
      [name, (text) => save(fill(text))],
      [`${name} and CRLF`, (text) => save(crlf(fill(text)))],
    ];
  });

  test.each<[string, Respell]>([
    ...encodings,
    [
      'a stray byte in UTF-8',
      (text) => Buffer.from(text.replaceAll('COMMENT', '\xe8\xae\xa2\xe5\x8d\x95 caf\xe9'), 'latin1'),
    ],
    ['CR line ends', (text) => text.replaceAll('\n', '\r')],
    ['mixed line ends', (text) => text.replace(/^(package.*|\})\n/gm, crlf)],
    ['tabs', (text) => text.replaceAll('    ', '\t')],
    ['two spaces', (text) => text.replaceAll('    ', '  ')],
    ['no last newline', (text) => text.trimEnd()],
  ])('%s: apply and the patches give the clean result in that spelling, and undo the original', (_, respell) => {
    const expected = tempProject(respelled(clean, respell)).snapshot();
    const project = gitProject(respelled(SHOP, respell));
    const [before, out] = [project.snapshot(), tempProject()];

    succeed(project, 'plan', '--out', out.root);
    succeed(project, 'apply');
    expect(project.snapshot()).toEqual(expected);
    succeed(project, 'undo');
    expect(project.snapshot()).toEqual(before);
    for (const patch of readdirSync(out.root).sort()) project.git('apply', out.path(patch));
    expect(project.snapshot()).toEqual(expected);
  });

  test('the encoding that the build declares is used', () => {
    const properties = '<properties><project.build.sourceEncoding>KOI8-R</project.build.sourceEncoding></properties>';
    const inKoi8 = (text: string) => Buffer.from(text.replaceAll('WORD', '\xf3\xcb\xcc\xc1\xc4'), 'latin1');
    const project = tempProject(respelled(SHOP, (text) => inKoi8(text.replace('<dependencies>', `${properties}$&`))));
    expect(JSON.stringify(project.json('apply'))).toContain('"member":"theСклад"');
    expect(readFileSync(project.path(ORDERS))).toEqual(inKoi8(clean[ORDERS]!));
  });

  test('paths may have spaces and other scripts', () => {
    const folder = 'my shop/订单 (ü)';
    const project = gitProject(
      Object.fromEntries(Object.entries(SHOP).map(([file, text]) => [`${folder}/${file}`, text])),
    );
    succeed(project, 'apply', 'my shop', '--commit');
    expect([project.read(`${folder}/${ORDERS}`), project.git('status', '--porcelain')]).toEqual([clean[ORDERS], '']);
  });
});

describe('broken files', () => {
  test('are named, and the run goes on without writing through a link', () => {
    const outside = tempProject({ 'Linked.java': SHOP[ORDERS]!.replace('Orders', 'Linked') });
    const untouched = outside.snapshot();
    const project = tempProject({ ...SHOP, [`${FOLDER}/Huge.java`]: '' });
    truncateSync(project.path(`${FOLDER}/Huge.java`), MAX_FILE_BYTES + 1);
    symlinkSync(outside.path('Linked.java'), project.path(`${FOLDER}/Linked.java`));
    symlinkSync('.', project.path(`${FOLDER}/loop`));

    const { status, stderr } = project.run('apply');
    for (const warning of [/Huge\.java: .*limit/, /Linked\.java: .*out of the project/, /loop: .*loop/]) {
      expect(stderr).toMatch(warning);
    }
    expect([status, project.read(ORDERS), outside.snapshot()]).toEqual([0, clean[ORDERS], untouched]);
  });

  test('a class that a half-merged file mentions keeps its constructor', () => {
    const merging =
      'package shop;\n\nclass Rush {\n<<<<<<< HEAD\n  Object o = new Orders();\n=======\n>>>>>>> rush\n}\n';
    const project = tempProject({ ...SHOP, [`${FOLDER}/Rush.java`]: merging });
    expect(project.run('apply')).toMatchObject({ status: 0, stderr: expect.stringContaining('Rush.java:4') });
    expect(project.read(ORDERS)).toBe(SHOP[ORDERS]!.replace('@Service\n', '@Service("orders")\n'));
  });
});

describe('rolling out', () => {
  const NO_CONSTRUCTOR_YET = `! grep -q 'public Orders' ${ORDERS}`;

  test('a dirty tree is refused, but not by a second apply', () => {
    const project = gitProject(SHOP).write({ 'notes.txt': 'mine' });
    expect(project.run('apply')).toMatchObject({ status: 2, stderr: expect.stringContaining('--allow-dirty') });
    succeed(project, 'apply', '--allow-dirty');
    succeed(project, 'apply');
    expect(project.snapshot()).toEqual({ ...clean, 'notes.txt': 'mine' });
  });

  test('what using beanshift leaves in the folder does not make it dirty', () => {
    const project = gitProject(SHOP).write({
      'running.json': JSON.stringify({
        note: 'saved',
        contexts: { application: { beans: { stock: { type: 'shop.Stock' } } } },
      }),
      'earlier.json': JSON.stringify({ contexts: {} }, null, 2),
      'node_modules/beanshift/index.js': '',
      'package.json': '{ "devDependencies": { "beanshift": "0.1.0" } }',
      'package-lock.json': '{ "packages": { "": { "devDependencies": { "beanshift": "0.1.0" } } } }',
      'beanshift.cjs': '',
    });
    succeed(project, 'check', '--baseline', 'known.json', '--update-baseline');
    expect(project.run('apply').stderr).toContain('uncommitted changes: running.json. ');
    succeed(project, 'apply', '--commit', '--beans', 'running.json');
  });

  test('a failed check keeps the phases before it, as commits that undo takes back', () => {
    const project = gitProject(SHOP);
    const { status, stderr } = project.run('apply', '--commit', '--run', NO_CONSTRUCTOR_YET);
    expect([status, stderr]).toEqual([2, expect.stringContaining('after field-to-constructor')]);
    expect([subjects(project).length, project.git('status', '--porcelain')]).toEqual([2, '']);
    succeed(project, 'undo');
    expect([subjects(project), project.snapshot()]).toEqual([['Start'], SHOP]);
  });

  test('after kill -9 the next command says so, and undo restores the tree', () => {
    const project = tempProject(SHOP);
    expect(project.run('apply', '--run', 'kill -9 $PPID').status).toBeNull();
    for (const command of ['scan', 'plan', 'check']) expect(project.run(command).stderr).toContain('beanshift undo');
    expect(project.run('apply')).toMatchObject({ status: 2, stderr: expect.stringContaining('beanshift undo') });
    succeed(project, 'undo');
    expect(project.snapshot()).toEqual(SHOP);
  });

  test('after Ctrl-C the tree is as it was', () => {
    const project = tempProject(SHOP);
    const { status, stderr } = project.run('apply', '--run', `${NO_CONSTRUCTOR_YET} || { kill -INT $PPID; sleep 60; }`);
    expect([status, stderr, project.snapshot()]).toEqual([2, expect.stringContaining('Every file was restored'), SHOP]);
  });
});
