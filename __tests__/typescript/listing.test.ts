import { migrate, projectOf } from '../support/typescript';

const user = (head: string, decorator: string) => `${head}\nexport class A {\n  @${decorator} x!: string;\n}\n`;
const NEST = "import { Inject, Injectable } from '@nestjs/common';\n";
const TSCONFIG = '{ "compilerOptions": { "experimentalDecorators": true, "emitDecoratorMetadata": true } }';

describe('no injected property goes unmentioned', () => {
  test.each([
    [`${NEST}const Mailer = () => Inject('mailer');`, 'Mailer()', 'wrapped-decorator'],
    [`${NEST}const Mailer = Inject('mailer');`, 'Mailer', 'wrapped-decorator'],
    ["import { Mailer } from './wrappers';", 'Mailer()', 'wrapped-decorator'],
    ["import { Wrappers } from './wrappers';", 'Wrappers.mailer()', 'wrapped-decorator'],
    [
      "import getDecorators from 'inversify-inject-decorators';\nconst { lazyInject } = getDecorators(c);",
      "lazyInject('x')",
      'wrapped-decorator',
    ],
    [
      "import { Container } from 'inversify';\nimport getDecorators from 'inversify-inject-decorators';\nconst { lazyInject: wire } = getDecorators(c);",
      "wire('x')",
      'wrapped-decorator',
    ],
    ["import { InjectEntityModel } from '@midwayjs/typeorm';", 'InjectEntityModel(User)', 'unknown-container'],
    ["import { Config } from '@midwayjs/core';", "Config('port')", 'unknown-container'],
    ["import { InjectQueue } from '@nestjs/bull';", "InjectQueue('mail')", 'unknown-container'],
    ["import { InjectRedis as Redis } from 'some-redis';", 'Redis()', 'unknown-container'],
    ["import { inject } from '@loopback/core';", "inject.getter('x')", 'unknown-container'],
    ["import { repository } from '@loopback/repository';", 'repository(Users)', 'unknown-container'],
  ])('%s @%s', async (head, decorator, code) => {
    const wrappers = `import { inject } from 'inversify';
      const wire = (token) => inject(token);
      export function Mailer() { return wire('mailer'); }
      export class Wrappers { static mailer() { return wire('mailer'); } }`;
    const files = { 'app.ts': user(head, decorator), ...(head.includes('./wrappers') && { 'wrappers.ts': wrappers }) };
    expect((await migrate(files)).skips).toEqual([`A.x=${code}`]);
  });

  test("@nestjs/bullmq's @InjectQueue moves", async () => {
    const { changed } = await migrate(user("import { InjectQueue } from '@nestjs/bullmq';", "InjectQueue('mail')"));
    expect(changed).toEqual(['A.x']);
  });

  test('a decorator that injects nothing is not listed', async () => {
    const source = user(`${NEST}import { Column } from 'typeorm';\nconst Text = () => Column('text');`, 'Text()');
    expect(await migrate(source)).toMatchObject({ changed: [], skips: [] });
  });
});

test("a project's own container moves nothing without evidence, until the user vouches for it", async () => {
  const files = {
    'di.ts':
      'export declare function Service(): ClassDecorator;\nexport declare function Autowired(): PropertyDecorator;',
    'app.ts':
      "import { Autowired, Service } from './di';\n@Service() class B {}\n@Service() class A { @Autowired() b!: B; }\n",
  };
  const example = `${files['app.ts']}@Service() class C { constructor(private b: B) {} }`;
  expect((await migrate(files, { project: {} })).skips).toEqual(['A.b=unconfirmed-container']);
  expect((await migrate(files, { project: { decoratorSources: ['spring-style=./di'] } })).changed).toEqual(['A.b']);
  expect((await migrate({ ...files, 'app.ts': example }, { project: {} })).changed).toEqual(['A.b']);
});

describe('tidiness', () => {
  const nest = (property: string, head = '@Injectable()') =>
    `${NEST}@Injectable() class B {}\ninterface Shape {}\n${head} class A {\n  ${property}\n}\n`;

  test.each(['@Inject(B) b!: B;', '@Inject() b!: B;'])('NestJS needs no decorator for %s', async (property) => {
    const { text } = await migrate({ 'app.ts': nest(property), 'tsconfig.json': TSCONFIG });
    expect(text).toBe(nest('constructor(public b: B) {}').replace('Inject, ', ''));
  });

  test.each([
    ['another type', { 'app.ts': nest('@Inject(B) b!: Shape;') }],
    ['a class without a decorator', { 'app.ts': nest('@Inject(B) b!: B;', '') }],
    ['a class that is no provider', { 'app.ts': nest('@Inject(B) b!: B;', '@Other()') }],
    ['esbuild', { 'app.ts': nest('@Inject(B) b!: B;'), 'package.json': '{ "scripts": { "test": "vitest" } }' }],
  ])('with %s it keeps the decorator', async (_, files) => {
    expect((await migrate({ ...files, 'tsconfig.json': TSCONFIG })).text).toContain('constructor(@Inject(B) public b');
  });

  test('new imports go in sorted place', async () => {
    const { files } = await migrate({
      'a.ts':
        "import { inject } from 'inversify';\nimport { Log } from './log';\nexport class A {\n  @inject(Log) log!: Log;\n}\n",
      'log.ts': 'export class Log {}',
      'b.ts':
        "import { injectable } from 'inversify';\nimport { A } from './a';\nimport { z } from './z';\nclass B extends A {\n  constructor() {\n    super();\n  }\n}\n",
    });
    expect(files['b.ts'].split('\n').slice(0, 4)).toEqual([
      "import { inject, injectable } from 'inversify';",
      "import { A } from './a';",
      "import { Log } from './log';",
      "import { z } from './z';",
    ]);
  });
});

test('on Midway 3 the plan and the survey say that nothing can move', async () => {
  const files = {
    'app.ts': user("import { Inject } from '@midwayjs/core';", 'Inject()'),
    'package.json': '{ "dependencies": { "@midwayjs/core": "^3.20.0" } }',
  };
  const said = expect.stringContaining('Midway 3 does not inject constructors');
  expect((await migrate(files)).notes).toEqual([said]);
  expect((await projectOf(files)).survey().notes).toContainEqual(said);
});

describe('many parameters', () => {
  const fields = (prefix: string, length: number) =>
    Array.from({ length }, (_, at) => `@inject('x') ${prefix}${at}: any;`).join('\n');
  const family = (own: number) =>
    `import { inject } from 'inversify';\nclass A {\n${fields('a', 1)}\n}\nclass B extends A {\n${fields('b', own)}\n}`;

  test('--max-parameters counts the inherited ones', async () => {
    const { changed, skips } = await migrate(family(2), { options: { maxParameters: 2 } });
    expect([changed, skips]).toEqual([['A.a0'], ['B.b0=parameter-limit', 'B.b1=parameter-limit']]);
  });

  test('more than ten are noted', async () => {
    expect((await migrate(family(10))).notes).toEqual([expect.stringContaining('B gets a constructor with 11')]);
  });
});

test('a minified script is not parsed', async () => {
  const bundle = `${'function(){A};'.repeat(500)};@inject`;
  const files = { 'app.ts': user("import { inject } from 'inversify';", "inject('x')"), 'static/vendor.js': bundle };
  expect(await migrate(files)).toMatchObject({ changed: ['A.x'], problems: [] });
});
