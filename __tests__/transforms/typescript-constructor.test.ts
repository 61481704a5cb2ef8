import { migrate } from '../support/typescript';
import { compile } from '../support/typescript-compile';

const IMPORT = "import { inject, injectable, optional, unmanaged } from 'inversify';\n";
const subject = (body: string, rest = '') => `${IMPORT}@injectable()\nexport class A {\n${body}\n}\n${rest}`;
const FIELD = "  @inject('x') x: any;";

describe('a member that is left alone', () => {
  test.each([
    ['static-member', "  @inject('x') static x: any;"],
    ['not-a-parameter', "  @inject('x') set x(value: any) {}"],
    ['not-a-parameter', "  @inject('x') declare x: any;"],
    ['not-a-parameter', "  @inject('x') accessor x: any;"],
    ['not-a-parameter', "  @inject('x') 'x': any;"],
    ['not-a-parameter', "  @inject('x') x: () => this;"],
    ['not-a-parameter', "  @inject('x') x: typeof x;"],
    ['not-a-parameter', "  @inject('x') @optional() x: any = this.other;"],
    ['not-a-parameter', `  y = z\n${FIELD}\n  [key] = 1`],
    ['not-a-parameter', "  // @ts-expect-error\n  @inject('x') x: string;"],
    ['read-during-construction', `${FIELD}\n  constructor() { let self; self = this; }`],
    ['read-during-construction', `${FIELD}\n  constructor() { ({ x: this.y } = this); }`],
    ['read-during-construction', `${FIELD}\n  y = 'x' in this;`],
    ['read-during-construction', `${FIELD}\n  y = Object.keys(this);`],
    ['read-during-construction', `${FIELD}\n  y = this.m.call(this);\n  m() { try { this.x.go(); } catch {} }`],
    ['read-during-construction', `${FIELD}\n  y = this.m();\n  m(from = this.x) {}`],
    ['read-during-construction', `${FIELD}\n  y = this.m();\n  async m() { await this.x.go(); }`],
    ['read-during-construction', `${FIELD}\n  y = this.m();\n  async m() { if (a) await a; this.x.go(); }`],
    ['constructor-shape', `${FIELD}\n  constructor() { if (shared) return shared; }`],
    ['constructor-shape', "  @inject('x') @optional() x: any = y;\n  constructor(@inject('y') { y }: any) {}"],
    ['other-decorator', "  @inject('x') @observable x: any;"],
    ['ignored', `${FIELD} // beanshift-ignore`],
    ['ignored', "  @inject('x')\n  /* beanshift-ignore */\n  x: any;"],
    ['read-during-construction', `${FIELD}\n  y = this.x;`],
    ['read-during-construction', `${FIELD}\n  constructor() { this.x = 1; }`],
    ['read-during-construction', `${FIELD}\n  constructor() { const { x: seen } = this; }`],
    ['read-during-construction', `${FIELD}\n  constructor() { Object.assign(this, {}); }`],
    ['read-during-construction', `${FIELD}\n  constructor() { [1].forEach(() => this.x?.go()); }`],
    ['read-during-construction', `${FIELD}\n  y = this.z;\n  get z() { return this.w(); }\n  w = () => this['x'];`],
    ['name-clash', `${FIELD}\n  constructor() { console.log(x); }`],
    ['name-clash', `${FIELD}\n  constructor() { if (true) { var x = 1; } }`],
    ['name-clash', `${FIELD}\n  constructor(@inject('y') x: any) {}`],
    ['name-clash', `${FIELD}\n  y = () => x;`],
    ['several-constructors', `${FIELD}\n  constructor();\n  constructor(y?: any) {}`],
    ['constructor-shape', `${FIELD}\n  constructor(@unmanaged() ...rest: any[]) {}`],
    ['constructor-shape', `${FIELD}\n  constructor() { console.log(arguments.length); }`],
    ['constructor-shape', "  @inject('x') @optional() x: any = 1;\n  constructor(bare: Date) {}"],
    ['instantiated-by-hand', `${FIELD}\n  static make() { return new this(); }`],
    ['instantiated-by-hand', `${FIELD}\n  copy() { return new (this.constructor as any)(); }`],
  ])('%s: %s', async (code, body) => {
    const { skips, text } = await migrate(subject(body));
    expect(skips).toEqual([`A.x=${code}`]);
    expect(text).toBe(subject(body));
  });

  test.each(['package', '#x'])('not-a-parameter: the name %s', async (name) => {
    expect((await migrate(subject(`  @inject('x') ${name}: any;`))).skips).toEqual([`A.${name}=not-a-parameter`]);
  });

  test.each([
    ['instantiated-by-hand', 'new A();'],
    ['instantiated-by-hand', 'const B = A; new B();'],
    ['instantiated-by-hand', 'Reflect.construct(A, []);'],
    ['instantiated-by-hand', 'for (const Type of [A]) new Type();'],
    ['instantiated-by-hand', 'class B extends A {}\nnew B();'],
    ['instantiated-by-hand', 'new (class extends A {})();'],
    ['subclass', 'class B extends mixin(A) {}'],
    ['subclass', 'const Mixed = mixin(A);\nconst Twice = mixin(Mixed);\nclass B extends Twice {}'],
    ['subclass', 'function base() { return A; }\nclass B extends base() {}'],
    ['subclass', 'class B extends A { constructor(...all: []) { super(...all); } }'],
    ['subclass', 'class B extends A { constructor() { if (a) { super(); } else { super(); } } }'],
    ['subclass', 'class B extends A { constructor(own: number) { super(); } }'],
    ['subclass', '// beanshift-ignore\nclass B extends A { constructor() { super(); } }'],
    ['redeclared-property', 'class B extends A { x = 1; }'],
    ['read-during-construction', 'class B extends A { y = this.x; }'],
  ])('%s: %s', async (code, rest) => {
    expect((await migrate(subject(FIELD, rest))).skips).toEqual([`A.x=${code}`]);
  });

  test('a class that is bound as a value keeps the positions of its parameters', async () => {
    const binding = "container.bind('type').toConstructor(A);";
    const withDefault = subject(`${FIELD}\n  constructor(@unmanaged() title = '') {}`, binding);
    expect((await migrate(withDefault)).skips).toEqual(['A.x=instantiated-by-hand']);
    expect((await migrate(subject(FIELD, binding))).changed).toEqual(['A.x']);
  });

  test('a library may create a class that it is handed', async () => {
    const source = (call) => subject(FIELD, `import { build, isClass } from 'some-library';\n${call}(A);`);
    expect((await migrate(source('build'))).skipped).toMatchObject([
      { message: expect.stringContaining('some-library') },
    ]);
    expect((await migrate(source('isClass'))).changed).toEqual(['A.x']);
  });

  test('a class that a function declares and returns', async () => {
    const source = `${IMPORT}function make() {\n  class A {${FIELD} }\n  return A;\n}`;
    expect((await migrate(source)).skips).toEqual(['A.x=instantiated-by-hand']);
  });

  test.each(['x: any = 1;', 'x: any; constructor() { this.x = 1; }'])('an optional over the base %s', async (base) => {
    const source = `${IMPORT}class Base { ${base} }\nclass A extends Base { @optional() ${FIELD} }`;
    expect((await migrate(source)).skips).toEqual(['A.x=redeclared-property']);
    expect((await migrate(source.replace('@optional()', ''))).changed).toEqual(['A.x']);
  });

  test('a beanshift-ignore comment on the class', async () => {
    const source = subject(FIELD).replace('@injectable', '// beanshift-ignore\n@injectable');
    expect((await migrate(source)).skips).toEqual(['A.x=ignored']);
  });

  test('a base class and a subclass that inject one property both stay', async () => {
    const { skips } = await migrate(subject(FIELD, `class B extends A {\n${FIELD}\n}`));
    expect(skips).toEqual(['A.x=redeclared-property', 'B.x=redeclared-property']);
  });

  test("a library's base class needs a constructor that shows how to call it", async () => {
    const source = (body) => `${IMPORT}import { Widget } from 'ui';\nclass A extends Widget {\n${FIELD}\n${body}\n}`;
    expect((await migrate(source(''))).skips).toEqual(['A.x=unknown-base']);
    expect((await migrate(source('constructor() { super(1); }'))).changed).toEqual(['A.x']);
    expect(
      (await migrate(source('').replace("'ui'", "'node:events'").replaceAll('Widget', 'EventEmitter'))).text,
    ).toContain('super();');
  });
});

describe('code that only looks like an obstacle', () => {
  test.each([
    `${FIELD}\n  handler = () => this.x;`,
    `${FIELD}\n  constructor() { setTimeout(() => this.x.start()); }`,
    `${FIELD}\n  y = [1].map((x) => x + 1);`,
    `${FIELD}\n  y = { x: 1 }.x;`,
    `${FIELD}\n  constructor() { this.m = this.m.bind(this); }\n  m() { return this.x; }`,
    `${FIELD}\n  ready = this.m();\n  async m() { await start(); this.x.go(); }`,
    `${FIELD}\n  constructor() { [1].map((one) => { return one; }); return this; }`,
  ])('%s', async (body) => {
    expect((await migrate(subject(body, 'container.bind(A).toSelf(); value instanceof A;'))).changed).toEqual(['A.x']);
  });
});

describe('the rest of the project', () => {
  const app = subject(FIELD);

  test.each([
    ['b.ts', "import { A as B } from './app';\nnew B();"],
    ['b.ts', "import * as all from './app.js';\nnew all.A();"],
    ['b.ts', "import { Renamed } from './barrel';\nnew Renamed();"],
    ['b.ts', "import { A } from '~/app';\nnew A();"],
    ['b.ts', "async function f() {\nconst { A } = await import('./app'); new A(); }"],
    ['b.ts', "import { A } from './app'; import { make } from './make';\nmake(A);"],
    ['b.tsx', "import { A } from './app';\nconst view = <A />;"],
    ['b.cjs', "const { A: B } = require('./app');\nnew B();"],
    ['b.vue', '<script>\nnew A();\n</script>'],
  ])('%s creates the class: %s', async (path, text) => {
    const barrel = "export { A as Renamed } from './app';";
    const make = 'export function make<T>(type: any) { return new type(); }';
    const { skipped } = await migrate({ 'app.ts': app, 'barrel.ts': barrel, 'make.ts': make, [path]: text });
    expect(skipped).toMatchObject([{ code: 'instantiated-by-hand', culprit: { file: path, line: 2 } }]);
  });

  test('another class of the same name does not count', async () => {
    const files = {
      'app.ts': app,
      'b.ts': 'export class A {}\nnew A();',
      'c.ts': "import { A } from './b';\nnew A();",
    };
    expect((await migrate(files)).changed).toEqual(['A.x']);
  });

  test('a broken file is named, and holds back only the classes that it mentions', async () => {
    const other = app.replace('class A', 'class Other');
    const { problems, skipped, changed } = await migrate({
      'app.ts': app,
      'other.ts': other,
      'b.ts': '\n<<<<<<< ours\nnew A();\n',
    });
    expect(problems).toEqual([{ file: 'b.ts', line: 2, message: expect.stringContaining('merge markers') }]);
    expect(skipped).toMatchObject([{ class: 'A', code: 'broken-file', culprit: { file: 'b.ts', line: 3 } }]);
    expect(changed).toEqual(['Other.x']);
  });

  const subclass = `${IMPORT}import { A } from './app';\n@injectable()\nclass B extends A {\n  @inject('y') y: any;\n}\n`;

  test('a base class stays when its subclass may not be edited, and the other way round the subclass moves', async () => {
    const files = { 'app.ts': app, 'b.ts': subclass };
    expect(await migrate(files, { canEdit: (path) => path === 'app.ts' })).toMatchObject({
      changed: [],
      skips: ['A.x=excluded-file'],
    });
    expect(await migrate(files, { canEdit: (path) => path === 'b.ts' })).toMatchObject({ changed: ['B.y'], skips: [] });
  });

  test('a base class past the limit stays, and its subclass moves', async () => {
    const result = await migrate({ 'app.ts': app, 'b.ts': subclass }, { options: { maxInherited: 0 } });
    expect(result).toMatchObject({ changed: ['B.y'], skips: ['A.x=base-class-limit'] });
  });

  test('InversifyJS 7 does not inherit without being asked', async () => {
    const files = { 'app.ts': app, 'b.ts': subclass, 'package.json': '{ "dependencies": { "inversify": "^7.1.0" } }' };
    expect(await migrate(files)).toMatchObject({
      changed: ['B.y'],
      skips: ['A.x=subclass'],
      notes: [expect.stringContaining('created earlier')],
    });
  });

  test('a subclass that knows another thing by the name of the token holds the base back', async () => {
    const files = {
      'app.ts': subject('  @inject(Log) x: any;', 'export class Log {}'),
      'b.ts': `${subclass}class Log {}`,
    };
    expect((await migrate(files)).skips).toEqual(['A.x=subclass']);
  });

  test('imports that a subclass needs follow its endings and the tsconfig', async () => {
    const { files } = await migrate({
      'tsconfig.json': '{ "compilerOptions": { "experimentalDecorators": true, "isolatedModules": true } }',
      'app.ts': subject('  @inject(LOG) x: Log;', 'export const LOG = Symbol();\nexport interface Log {}'),
      'b.ts': subclass.replace('./app', './app.js'),
    });
    expect(files['b.ts']).toContain("import { A, LOG, type Log } from './app.js';");
  });

  test('a chain of 1,500 subclasses', async () => {
    const chain = Array.from({ length: 1500 }, (_, at) => `class C${at + 1} extends C${at} {}`).join('\n');
    expect((await migrate(subject(FIELD, `class C0 extends A {}\n${chain}`))).changed).toEqual(['A.x']);
  });
});

describe('compiler settings', () => {
  const app = subject(FIELD);

  test('standard decorators cannot stand on parameters', async () => {
    expect((await migrate({ 'app.ts': app, 'tsconfig.json': '{}' })).skips).toEqual(['A.x=parameter-decorators']);
  });

  test.each([
    ['JavaScript', { 'app.ts': app }, 'other/b.js'],
    ['TypeScript, below JavaScript', { 'app.js': app.replace(': any', '') }, 'other/b.ts'],
    ['a folder with standard decorators', { 'app.ts': app, 'other/tsconfig.json': '{}' }, 'other/b.ts'],
  ])('a subclass in %s cannot repeat a parameter', async (_, files, path) => {
    const subclass = "import { A } from '../app';\nclass B extends A { constructor() { super(); } }";
    expect((await migrate({ ...files, [path]: subclass })).skips).toEqual(['A.x=subclass']);
  });

  test('settings come through extends and references, with comments', async () => {
    const { changed } = await migrate({
      'src/app.ts': app,
      'tsconfig.json': '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }] }',
      'tsconfig.app.json': '{ "extends": "./configs/base" }',
      'configs/base.json': '{ /* legacy */ "compilerOptions": { "experimentalDecorators": true, } }',
    });
    expect(changed).toEqual(['A.x']);
  });

  test('a damaged tsconfig is named', async () => {
    const { problems } = await migrate({ 'app.ts': app, 'tsconfig.json': '{\n"a" 1 }' });
    expect(problems).toMatchObject([{ file: 'tsconfig.json', line: 2 }]);
  });

  test.each([
    [true, ['A.x=redeclared-property']],
    [false, []],
  ])('a redeclared field with useDefineForClassFields %s', async (useDefineForClassFields, skips) => {
    const config = JSON.stringify({ compilerOptions: { experimentalDecorators: true, useDefineForClassFields } });
    const files = { 'app.ts': subject(FIELD, 'class B extends A { x: string; }'), 'tsconfig.json': config };
    expect((await migrate(files)).skips).toEqual(skips);
  });

  test.each([
    ['[]', ['A.x=parameter-decorators']],
    ['["babel-plugin-parameter-decorator"]', []],
  ])('JavaScript under Babel with the plugins %s', async (plugins, skips) => {
    const files = { 'app.js': subject("  @inject('x') x;"), '.babelrc': `{ "plugins": ${plugins} }` };
    expect((await migrate(files)).skips).toEqual(skips);
  });

  test.each(['a.ts', 'a.tsx', 'a.mts', 'a.cts', 'a.js', 'a.jsx', 'a.mjs'])('%s is migrated', async (path) => {
    expect((await migrate({ [path]: subject("  @inject('x') x;") })).changed).toEqual(['A.x']);
  });
});

describe('layout', () => {
  test.each([
    ["class A { @inject('x') x: any; }", "class A { constructor(@inject('x') public x: any) {} }"],
    [
      "class A { @inject('x') x: any; y = 1; m() {} }",
      "class A { y = 1; constructor(@inject('x') public x: any) {} m() {} }",
    ],
    [
      "export @injectable() class A { @inject('😀') größe: any }",
      "export @injectable() class A { constructor(@inject('😀') public größe: any) {} }",
    ],
    [
      "class A\n{\n\t// #region services\n\t@inject('x') x: any;\n\t// #endregion\n}",
      "class A\n{\n\t// #region services\n\n\tconstructor(@inject('x') public x: any) {}\n\n\t// #endregion\n}",
    ],
    [
      "class A {\n  @inject('x') x: any;\n  constructor(/* none yet */) {}\n}",
      "class A {\n  constructor(/* none yet */\n    @inject('x') public x: any\n  ) {}\n}",
    ],
    [
      "class A {\n  @inject('x') @optional() x: string = `a\n  b`;\n}",
      "class A {\n  constructor(\n    @inject('x') @optional() public x: string = `a\n  b`,\n  ) {}\n}",
    ],
    [
      "class A {\n  @inject('x') x: any;\n\n  #size = 0;\n  get size() {}\n}",
      "class A {\n  constructor(@inject('x') public x: any) {}\n\n  #size = 0;\n  get size() {}\n}",
    ],
  ])('%s', async (before, after) => {
    expect((await migrate(IMPORT + before)).text).toBe(IMPORT + after);
  });

  test('an optional parameter of the base is padded in super(...)', async () => {
    const base =
      "  @inject('x') @optional() x?: any;\n  constructor(@unmanaged() a: number, @unmanaged() b?: number) {}";
    const { files, text } = await migrate(
      subject(base, '@injectable()\nclass B extends A {\n  constructor() { super((1)); }\n}'),
    );
    expect(text).toContain('super((1), undefined, x);');
    expect(compile(files).errors).toEqual([]);
  });
});
