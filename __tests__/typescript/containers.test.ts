import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { UserError } from '../../src/support/user-error';
import { midwayName } from '../../src/typescript/containers/midway';
import { migrate, requireContainer } from '../support/typescript';

const user = (imports: string, decorator = 'inject') =>
  `${imports}\nexport class A {\n  @${decorator}('x') x: any;\n}\n`;

describe('recognising a container', () => {
  test.each([
    ['an alias', { 'app.ts': user("import { inject as wire } from 'inversify';", 'wire') }],
    ['a namespace', { 'app.ts': user("import * as di from 'inversify';", 'di.inject') }],
    ['require', { 'app.js': user("const { inject } = require('inversify');").replace(': any', '') }],
    ['a constant', { 'app.ts': user("import di = require('inversify');\nconst wire = di.inject;", 'wire') }],
    ["Theia's module", { 'app.ts': user("import { inject } from '@theia/core/shared/inversify';") }],
    [
      're-exports that rename and go in a circle',
      {
        'app.ts': user("import { wire } from './a';", 'wire'),
        'a.ts': "export * from './b';",
        'b.ts': "export * from './a';\nexport { inject as wire } from 'inversify';",
      },
    ],
    [
      'paths of the tsconfig',
      {
        'tsconfig.json':
          '{ "compilerOptions": { "experimentalDecorators": true, "paths": { "@app/*": ["./lib/*"] } } }',
        'app.ts': user("import { inject } from '@app/di';"),
        'lib/di.ts': "export * from 'inversify';",
      },
    ],
    [
      'a sibling package',
      {
        'app.ts': user("import { inject } from '@acme/core/lib/di';"),
        'core/package.json': '{ "name": "@acme/core" }',
        'core/src/di.ts': "export * from 'inversify';",
      },
    ],
  ])('through %s', async (_, files) => {
    expect((await migrate(files)).changed).toEqual(['A.x']);
  });

  test.each([
    ['@opensumi/di', 'Autowired', 'unsupported-container'],
    ['typedi', 'Inject', 'unsupported-container'],
    ['@ag-grid-community/core', 'Autowired', 'unsupported-container'],
    ['@celljs/core/lib/common/annotation/detached', 'Autowired', 'unsupported-container'],
    ['some-library', 'Autowired', 'unknown-container'],
    ['@acme/di', 'inject', 'unknown-container'],
    ['./di', 'Inject', 'unknown-container'],
  ])('%s is skipped', async (module, name, code) => {
    expect((await migrate(user(`import { ${name} } from '${module}';`, name))).skips).toEqual([`A.x=${code}`]);
  });

  test.each([
    ['inversify=@acme/di', { 'app.ts': user("import { inject } from '@acme/di';") }],
    [
      'inversify=./src/di',
      { 'app.ts': user("import { inject } from './src/di';"), 'src/di.ts': 'export const inject = wrap();' },
    ],
  ])('the source %s', async (source, files) => {
    expect((await migrate(files)).changed).toEqual([]);
    expect((await migrate(files, { project: { decoratorSources: [source] } })).changed).toEqual(['A.x']);
  });

  test.each(['inversify', 'guice=x', '=x'])('the source %s is refused, with the valid names', async (source) => {
    const run = migrate('', { project: { decoratorSources: [source] } });
    await expect(run).rejects.toThrow(UserError);
    await expect(run).rejects.toThrow(/spring-style, inversify, nestjs/);
  });

  test('a decorator that is not imported is listed', async () => {
    expect((await migrate(user(''))).skipped).toMatchObject([{ message: expect.stringContaining('not imported') }]);
  });

  test('a conversion that does not exist is said once', async () => {
    const source = user("import { inject } from 'inversify';");
    const result = await migrate({ 'a.ts': source, 'b.ts': source }, { phase: 'qualifier-to-resource' });
    expect(result).toMatchObject({
      changed: [],
      skips: [],
      notes: [expect.stringContaining('exists for InversifyJS')],
    });
  });
});

describe('NestJS', () => {
  const app = "import { Inject } from '@nestjs/common';\nclass B {}\nclass A {\n  @Inject() b: B;\n}\n";

  test('a provider of null is left alone', async () => {
    expect((await migrate(`${app}const providers = [{ provide: B, useValue: null }];`)).skips).toEqual([
      'A.b=provider-kind',
    ]);
  });

  test("another application's provider does not count", async () => {
    const files = {
      'shop/package.json': '{ "name": "shop" }',
      'shop/app.ts': app.replace('@Inject()', "@Inject('b')"),
      'blog/package.json': '{ "name": "blog" }',
      'blog/app.ts': "export const providers = [{ provide: 'b', useValue: null }];",
    };
    expect((await migrate(files)).changed).toEqual(['A.b']);
    const dependent = { ...files, 'blog/package.json': '{ "dependencies": { "shop": "*" } }' };
    expect((await migrate(dependent)).skips).toEqual(['A.b=provider-kind']);
  });

  test('an optional parameter is not added to a base that has more parameters than its subclass', async () => {
    const source = `import { Inject, Optional } from '@nestjs/common';
      class A { @Optional() @Inject('x') x?: any; constructor(@Inject('a') a: any) {} }
      class B extends A { constructor() { super(1); } }`;
    expect((await migrate(source)).skips).toEqual(['A.x=subclass']);
  });

  test('before version 11 the token is written out', async () => {
    const { text } = await migrate({
      'app.ts': app,
      'package.json': '{ "dependencies": { "@nestjs/common": "9.4.0" } }',
    });
    expect(text).toContain('constructor(@Inject(B) public b: B) {}');
  });
});

describe('Midway', () => {
  const IMPORT = "import { Inject, Provide } from '@midwayjs/core';\n";
  const app = `${IMPORT}@Provide()\nexport class B {}\n@Provide()\nexport class A {\n  @Inject() other: B;\n}\n`;
  const on = (version, text = app) => ({
    'app.ts': text,
    'package.json': `{ "dependencies": { "@midwayjs/core": "${version}" } }`,
  });

  test.each([
    ['version 3', on('^3.20.0'), 'A.other=container-version'],
    ['an unknown version', on('latest'), 'A.other=container-version'],
    ['arguments', on('^4.0.0', `${app}container.getAsync(A, [1]);`), 'A.other=instantiated-by-hand'],
    [
      'a provider function',
      on('^4.0.0', `${app.replace(': B', ': any')}providerWrapper([{ id: 'other', provider: make }]);`),
      'A.other=provider-kind',
    ],
  ])('%s is skipped', async (_, files, skip) => {
    expect((await migrate(files)).skips).toEqual([skip]);
  });

  test.each(['>=4.0.0', '>=4 <5', '4.*'])('%s is version 4', async (range) => {
    expect((await migrate(on(range))).changed).toEqual(['A.other']);
  });

  test("a library's class is listed, since its name is not known", async () => {
    const source = `import { Jwt } from '@midwayjs/jwt';\n${app.replace(': B', ': Jwt')}`;
    expect((await migrate(source, { phase: 'qualifier-to-resource' })).skips).toEqual(['A.other=no-equivalent']);
  });

  test('a name that two classes have is neither written nor looked up', async () => {
    const files = { 'app.ts': app, 'b.ts': `${IMPORT}@Provide('b')\nexport class C {}` };
    expect((await migrate(files, { phase: 'explicit-bean-names' })).skips).toEqual(['B=name-clash']);
    expect((await migrate(files, { phase: 'qualifier-to-resource' })).skips).toEqual(['A.other=name-clash']);
  });

  test('a name that gets round an import cycle stays', async () => {
    const files = {
      'a.ts': `${IMPORT}import { B } from './b';\n@Provide()\nexport class A {\n  @Inject('b') other: B;\n}`,
      'b.ts': `${IMPORT}import { A } from './a';\n@Provide()\nexport class B extends A {}`,
    };
    expect((await migrate(files, { phase: 'resource-to-qualifier' })).skips).toEqual(['A.other=no-equivalent']);
  });

  test("default names are Midway's own", () => {
    const { camelCase } = requireContainer(join(dirname(requireContainer.resolve('@midwayjs/core')), 'util/camelCase'));
    fc.assert(
      fc.property(fc.stringMatching(/^[A-Za-z_][A-Ca-c0-2_Éé]{1,9}$/), (name) => midwayName(name) === camelCase(name)),
      { seed: 1, numRuns: 3000 },
    );
  });
});

describe("a project's own container", () => {
  const PAYMENTS =
    'abstract class Payment {}\n@Service class Card extends Payment {}\n@Service class Cash extends Payment {}\n';
  const orders = (body, imports = '') => `${imports}${PAYMENTS}@Service\nclass Orders {\n  ${body}\n}\n`;
  const DI = {
    Service: 'export function Service(name?: any): any {}',
    Autowired: 'export function Autowired(target: object, key: string) {}',
    Qualifier: 'export const Qualifier = (name: string) => (target: object, key?: string, index?: number) => {};',
    Resource: 'export function Resource(name?: string): PropertyDecorator {}',
  };

  test('the plan says what it assumes', async () => {
    const { notes, text } = await migrate(orders('@Autowired private card: Card;'));
    expect(notes).toEqual([expect.stringContaining("Spring's rules")]);
    expect(text).toContain('constructor(private card: Card) {}');
  });

  test.each([
    ['@Autowired payment: Payment;', 'Orders.payment=ambiguous'],
    ['@Autowired paidBy: Card | undefined;', 'Orders.paidBy=no-equivalent'],
    ['@Autowired @Qualifier() card: Card;', 'Orders.card=no-equivalent'],
    ["@Autowired @Qualifier('card') @Qualifier('cash') card: Payment;", 'Orders.card=no-equivalent'],
    ['@Autowired orders: Orders;', 'Orders.orders=cycle'],
    ["@Resource({ lookup: 'jdbc' }) card: Card;", 'Orders.card=no-equivalent'],
  ])('%s', async (body, skip) => {
    expect((await migrate(orders(body))).skips).toEqual([skip]);
  });

  test('a class that is no component stays', async () => {
    expect((await migrate('class A {\n  @Autowired b: B;\n}')).skips).toEqual(['A.b=not-a-bean']);
  });

  test('a cycle is shown as its path, and the members off it move', async () => {
    const source =
      '@Service class C {}\n@Service class A { @Autowired b: B; @Autowired c: C; }\n@Service class B { @Autowired a: A; }';
    const { skipped, changed } = await migrate(source);
    expect(skipped.map(({ cycle }) => cycle)).toEqual([
      ['A', 'B', 'A'],
      ['B', 'A', 'B'],
    ]);
    expect(changed).toEqual(['A.c']);
  });

  test('a cycle through 5,000 beans', async () => {
    const beans = Array.from(
      { length: 5000 },
      (_, at) => `@Service class C${at} { @Autowired next: C${(at + 1) % 5000}; }`,
    );
    const { skips, changed } = await migrate(beans.join('\n'));
    expect([skips.filter((skip) => skip.endsWith('=cycle')).length, changed.length]).toEqual([5000, 0]);
  });

  test('imports follow the decorators, and the declarations decide how they are written', async () => {
    const app = orders(
      "@Autowired @Qualifier('card') payment: Payment;",
      "import { Autowired, Qualifier, Service } from './di';\n",
    );
    const { text } = await migrate(
      { 'app.ts': app, 'di.ts': Object.values(DI).join('\n') },
      { phase: 'qualifier-to-resource' },
    );
    expect(text).toBe(orders("@Resource('card') payment: Payment;", "import { Resource, Service } from './di';\n"));
  });

  test('a decorator in a file of its own is found, and one that does not exist is a skip', async () => {
    const app = orders('@Autowired card: Payment;', "import { Autowired } from './di/autowired';\n");
    const files = { 'app.ts': app, 'di/autowired.ts': DI.Autowired };
    expect((await migrate(files)).skips).toEqual(['Orders.card=missing-decorator']);
    const { text } = await migrate({ ...files, 'di/qualifier.ts': DI.Qualifier });
    expect(text).toBe(
      orders(
        "constructor(@Qualifier('card') public card: Payment) {}",
        "import { Qualifier } from './di/qualifier';\n",
      ),
    );
  });

  test.each([
    "@Autowired @Qualifier('card') card: Payment;",
    "@Resource('card') card: Payment;",
    '@Autowired card: Payment;',
  ])('%s stays if the qualifier is declared for properties only', async (body) => {
    const declaration = 'function Qualifier(name: string): PropertyDecorator {}\n';
    expect((await migrate(orders(body, declaration))).skips).toEqual(['Orders.card=parameter-decorators']);
    const idle = 'const Qualifier = (name: string): any => () => {};\n';
    expect((await migrate(orders(body, idle))).changed).toEqual(['Orders.card']);
  });

  test.each([
    'function Service<T extends Function>(t: T): void {}',
    'function Service(value: any): any { registry.add(value); }',
    'function Service(value: any) { registry.add(value); return value; }',
    'const Service = (c: new () => object) => register(c);',
    'const Service: ClassDecorator = wrap();',
    'declare const Service: (value: Function) => void;',
  ])('%s is given no name', async (declaration) => {
    const source = `${declaration}\n@Service class A {}`;
    expect((await migrate(source, { phase: 'explicit-bean-names' })).skips).toEqual(['A=missing-decorator']);
  });

  test.each([
    "function Service(arg?: any): any { if (typeof arg === 'function') return arg; return (type) => type; }",
    'function Service(target?: string | Function): any { return register(target); }',
    'declare const Service: (name?: string) => ClassDecorator;',
    'declare const Service: any;',
  ])('%s is given one', async (declaration) => {
    const { text } = await migrate(`${declaration}\n@Service() class A {}`, { phase: 'explicit-bean-names' });
    expect(text).toContain("@Service('a')");
  });

  test.each([
    ['name?: string', "@Service('a')"],
    ['options?: { name?: string }', "@Service({ name: 'a' })"],
    ['options?: ServiceOptions', '@Service()'],
    ['selector?: string', '@Service()'],
    ['', '@Service()'],
  ])('a stereotype declared with (%s) is written as %s', async (parameter, written) => {
    const source = `function Service(${parameter}): ClassDecorator {}\n@Service()\nclass A {}`;
    expect((await migrate(source, { phase: 'explicit-bean-names' })).text).toBe(source.replace('@Service()', written));
  });

  test('without metadata, a member that finds nothing in the source stays', async () => {
    const config = '{ "compilerOptions": { "experimentalDecorators": true } }';
    const { skips } = await migrate({ 'app.ts': orders('@Autowired pool: Pool;'), 'tsconfig.json': config });
    expect(skips).toEqual(['Orders.pool=no-equivalent']);
  });

  test('decorators that a .d.ts file declares are read there', async () => {
    const files = {
      'app.ts': orders("@Autowired @Qualifier('card') payment: Payment;"),
      'di.d.ts': 'declare function Autowired(target, key): void;\ndeclare function Qualifier(name): PropertyDecorator;',
    };
    expect((await migrate(files)).skips).toEqual(['Orders.payment=parameter-decorators']);
    const { skips } = await migrate(files, { phase: 'qualifier-to-resource' });
    expect(skips).toEqual(['Orders.payment=missing-decorator']);
  });

  test('a decorator whose declaration is not seen is written as the file writes it', async () => {
    const source = orders("@Autowired card: Card;\n  @Resource('cash') other: Payment;");
    const { text } = await migrate(source, { phase: 'resource-to-qualifier' });
    expect(text).toContain("@Autowired @Qualifier('cash') other");
    const options = "@Service({ scope: 'request' }) class A {}\n@Service() class B {}";
    expect((await migrate(options, { phase: 'explicit-bean-names' })).text).toContain("@Service('b') class B");
  });

  test.each([
    ["import { Repository } from './di';\n@Repository() class A {}"],
    ["import { Service as Bean } from './di';\n@Bean() class A {}"],
    ["import { Service } from '@app/di';\n@Service() class A {}"],
  ])('a project with nothing but %s', async (app) => {
    const files = {
      'app.ts': app,
      'di.ts': `${DI.Service}\n${DI.Service.replace('Service', 'Repository')}`,
      'tsconfig.json': '{ "compilerOptions": { "paths": { "@app/*": ["./*"] } } }',
    };
    expect((await migrate(files, { phase: 'explicit-bean-names' })).changed).toEqual(['A']);
  });

  test('a decorator that demands an argument gets the name, or is not written', async () => {
    const declaration = 'function Resource(options: { name: string }) { return (target, key) => {}; }\n';
    const source = orders('@Autowired paid: Card;\n  @Autowired pool: Pool;', declaration);
    const { text, skips } = await migrate(source, { phase: 'autowired-to-resource' });
    expect(text).toContain("@Resource({ name: 'card' }) paid");
    expect(skips).toEqual(['Orders.pool=missing-decorator']);
  });

  test.each(['class Resource {}', 'interface Resource {}', "import { Resource } from './unseen-models';"])(
    '%s is not taken for the decorator',
    async (declaration) => {
      const source = orders("@Autowired @Qualifier('card') payment: Payment;", `${declaration}\n`);
      const { skips } = await migrate(source, { phase: 'qualifier-to-resource' });
      expect(skips).toEqual(['Orders.payment=missing-decorator']);
    },
  );

  test('--only-referenced names only what is looked up by name', async () => {
    const source = orders("@Resource('cash') payment: Payment;");
    const { changed } = await migrate(source, { phase: 'explicit-bean-names', options: { onlyReferenced: true } });
    expect(changed).toEqual(['Cash']);
  });
});
