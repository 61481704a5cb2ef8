/**
 * jscodeshift's test utilities know only the sandbox's promises.
 * @in-sandbox
 */
import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { applyTransform } from 'jscodeshift/dist/testUtils';
import * as explicitBeanNames from '../../transforms/explicit-bean-names';
import * as fieldToConstructor from '../../transforms/field-to-constructor';
import { ENVIRONMENT, REPOSITORY, type TempProject, tempProject } from '../support/cli';

const IMPORT = "import { inject } from 'inversify';\n";
const service = (name: string, base?: string) =>
  `${IMPORT}${base ? `import { ${base} } from './${base}';\n` : ''}export class ${name}${base ? ` extends ${base}` : ''} {\n  @inject('x') of${name}: any;\n}\n`;
const JAVA = `package shop;

import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.stereotype.Service;

@Service
public class Orders {
    @Autowired
    private Stock stock;
}
`;
const STOCK = 'package shop;\n\n@org.springframework.stereotype.Service\npublic class Stock {}\n';

/** The stock command. Its Babel hook is on by default and slow, so only the install tests have it. */
function jscodeshift(project: TempProject, ...args: string[]) {
  const command = [
    require.resolve('jscodeshift/bin/jscodeshift.js'),
    '-t',
    join(REPOSITORY, 'dist/transforms/field-to-constructor.js'),
  ];
  // Workers take long to start.
  const inBand = args.some((arg) => arg.startsWith('--cpus')) ? [] : ['--run-in-band'];
  const env = { ...ENVIRONMENT, NO_COLOR: '1', BABEL_DISABLE_CACHE: '1' };
  const { status, stdout, stderr } = spawnSync(process.execPath, [...command, '--no-babel', ...inBand, ...args], {
    cwd: project.root,
    env,
    encoding: 'utf8',
  });
  return { status, output: stdout + stderr };
}

describe('given only source text', () => {
  test('that text is the project', async () => {
    expect(await applyTransform(fieldToConstructor, {}, { source: service('A') })).toContain(
      "constructor(@inject('x') public ofA: any) {}",
    );
    const created = `${service('A')}new A();`;
    expect(await applyTransform(fieldToConstructor, {}, { source: created })).toBe(created);
  });

  test.each(['const view = <p>text</p>;', 'const count = <number>value;'])('it may hold %s', async (code) => {
    expect(await applyTransform(fieldToConstructor, {}, { source: service('A') + code })).toContain('constructor(');
  });

  test('it may be Java', async () => {
    expect(await applyTransform(explicitBeanNames, {}, { source: JAVA })).toContain('@Service("orders")');
  });

  test('a syntax error and a bad option are thrown', async () => {
    await expect(applyTransform(fieldToConstructor, {}, { source: `${service('A')}}` })).rejects.toThrow(
      'line 5: Syntax error',
    );
    await expect(applyTransform(fieldToConstructor, { 'max-inherited': 'x' }, { source: '' })).rejects.toThrow(
      '--max-inherited',
    );
  });
});

describe('under the stock command', () => {
  test('--dry --print shows the result and writes nothing', () => {
    const project = tempProject({ 'src/A.ts': service('A') });
    const { status, output } = jscodeshift(project, 'src', '--dry', '--print');
    expect([status, project.read('src/A.ts')]).toEqual([0, service('A')]);
    expect(output).toContain("constructor(@inject('x') public ofA: any) {}");
  });

  test('reads the whole project, and reports what it leaves', () => {
    const project = tempProject({
      'package.json': '{}',
      'src/A.ts': service('A'),
      'tools/make.ts': "import { A } from '../src/A';\nnew A();",
    });
    expect(jscodeshift(project, 'src/A.ts').output).toContain(
      'line 3: skipped A.ofA [instantiated-by-hand]: A is created with new. (tools/make.ts:2)',
    );
    expect(project.read('src/A.ts')).toBe(service('A'));
  });

  test('gives one result in any order of files, with any number of workers', () => {
    const files = Object.fromEntries(
      Array.from({ length: 30 }, (_, at) => [
        [`src/Base${at}.ts`, service(`Base${at}`)],
        [`src/Sub${at}.ts`, service(`Sub${at}`, `Base${at}`)],
      ]).flat(),
    );
    const [together, inTurn] = [tempProject(files), tempProject(files)];
    expect(jscodeshift(together, 'src', '--cpus=3').output).toContain('skipped Base0.ofBase0 [excluded-file]');
    jscodeshift(inTurn, 'src/Sub1.ts', 'src/Base2.ts');
    jscodeshift(inTurn, 'src');
    expect(inTurn.snapshot()).toEqual(together.snapshot());
    expect(together.read('src/Sub7.ts')).toContain('super();');
    expect(together.read('src/Base7.ts')).toBe(service('Base7'));
  });

  test('keeps a byte-order mark, and leaves other encodings alone', () => {
    const latin = Buffer.from(`// caf\xe9\n${service('B')}`, 'latin1');
    const project = tempProject({ 'src/A.ts': `\ufeff${service('A')}`, 'src/B.ts': latin });
    expect(jscodeshift(project, 'src').output).toMatch(/B\.ts left alone: it is not UTF-8/);
    expect(readFileSync(project.path('src/B.ts'))).toEqual(latin);
    expect(project.read('src/A.ts')).toMatch(/^\ufeffimport[^]*constructor/);
  });

  test('a broken file is an error, with its line and no stack', () => {
    const { status, output } = jscodeshift(tempProject({ 'src/A.ts': `${service('A')}}` }), 'src', '--fail-on-error');
    expect(status).toBe(1);
    expect(output).toContain('line 5: Syntax error');
    expect(output).not.toMatch(/^\s+at /m);
  });

  test('takes the options of the command and of its config file', () => {
    const custom = (name) => service(name).replace("'inversify'", "'@acme/di'");
    const config = '{ "version": 1, "exclude": ["src/B.ts"] }';
    const project = tempProject({ 'beanshift.config.json': config, 'src/A.ts': custom('A'), 'src/B.ts': custom('B') });
    jscodeshift(project, 'src', '--decorator-source=inversify=@acme/di');
    expect(project.read('src/A.ts')).toContain('constructor(');
    expect(project.read('src/B.ts')).toBe(custom('B'));
  });

  test('migrates Java and TypeScript in one run', () => {
    const project = tempProject({
      'src/main/java/shop/Orders.java': JAVA,
      'src/main/java/shop/Stock.java': STOCK,
      'src/A.ts': service('A'),
    });
    expect(jscodeshift(project, 'src', '--extensions=java,ts').output).toMatch(
      /0 errors\s+1 unmodified\s+0 skipped\s+2 ok/,
    );
    expect(project.read('src/main/java/shop/Orders.java')).toContain('public Orders(Stock stock) {');
  });
});
