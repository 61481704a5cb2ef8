import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import fc from 'fast-check';
import { DEFAULT_CODEMOD_OPTIONS } from '../../src/plan/options';
import { readFile } from '../../src/typescript/readers/parse';
import { MAX_FILE_BYTES } from '../../src/workspace/reading/decoding-workspace';
import { BEANSHIFT, REPOSITORY, tempProject } from '../support/cli';
import { readTree } from '../support/java-projects';
import { samples } from '../support/samples';
import { CONTAINERS, migrate, projectOf, typescriptFixtures } from '../support/typescript';
import { compileEach } from '../support/typescript-compile';

const SHOP = `abstract class Payment {}
@Service class Card extends Payment {}
@Service class Cash extends Payment {}
@Service class Orders {
  @Autowired card: Payment;
  @Autowired payment: Payment;
  @Autowired static cash: Cash;
  constructor(private invoices: Invoices) {}
}
@Service class Invoices { @Autowired orders: Orders; }
`;
const BOUND = `import { inject, named } from 'inversify';
class Fast {}
class Slow {}
class Shop { @inject('queue') @named('orders') queue: any; }
container.bind('queue').to(Fast).whenNamed('orders');
container.bind('queue').to(Slow).whenNamed('reports');
`;

async function differences(before, after) {
  return (await projectOf(before)).compare(await projectOf(after), DEFAULT_CODEMOD_OPTIONS);
}

describe('compare', () => {
  test('a new primary bean redirects a member that went by its name', async () => {
    expect(await differences(SHOP, SHOP.replace('@Service class Cash', '@Primary @Service class Cash'))).toContainEqual(
      {
        kind: 'bean',
        file: 'app.ts',
        line: 5,
        class: 'Orders',
        member: 'card',
        before: 'Card',
        after: 'Cash',
      },
    );
  });

  test('a new constructor cycle', async () => {
    const after = SHOP.replace('@Autowired orders: Orders;', 'constructor(private orders: Orders) {}');
    expect(await differences(SHOP, after)).toMatchObject([{ kind: 'cycle', cycle: ['Orders', 'Invoices', 'Orders'] }]);
  });

  test.each([
    ['another name', "@named('orders')", "@named('reports')"],
    ['another binding', '.to(Fast)', '.to(Slow)'],
    ['a lost decorator', "@inject('queue') @named('orders') ", ''],
  ])('%s is a difference', async (_, old, replacement) => {
    expect(await differences(BOUND, BOUND.replace(old, replacement))).toMatchObject([
      { class: 'Shop', member: 'queue' },
    ]);
  });

  test('arguments swapped in super(...) are a difference', async () => {
    const source = `import { inject } from 'inversify';
      class A { constructor(readonly first: any, readonly second: any) {} }
      class B extends A { constructor(@inject('a') a: any, @inject('b') b: any) { super(a, b); } }`;
    const found = await differences(source, source.replace('super(a, b)', 'super(b, a)'));
    expect(found.map(({ member }) => member)).toEqual(['first', 'second']);
  });

  test('a moved file and a removed member are no difference', async () => {
    expect(await differences(BOUND, { 'src/shop.ts': BOUND })).toEqual([]);
    expect(await differences(BOUND, BOUND.replace(/@inject.*any;/, ''))).toEqual([]);
  });
});

test('survey', async () => {
  expect(
    (await projectOf({ 'app.ts': SHOP, 'app.spec.ts': '@Service class Fake { @Autowired a: A; }' })).survey(),
  ).toMatchObject({
    beans: 4,
    byAnnotation: { '@Autowired': 4, implicit: 1 },
    byStyle: { field: 4, setter: 0, constructor: 1 },
    cycles: [['Orders', 'Invoices', 'Orders']],
    ambiguous: [{ member: 'payment' }],
    broken: [{ member: 'cash' }],
  });
});

test('resolve lists the candidates and the rule', async () => {
  expect((await projectOf(BOUND)).resolve('Shop', 'queue')).toMatchObject([
    {
      declaration: "@inject('queue') @named('orders') queue: any",
      candidates: [
        { type: 'Fast', chosen: true, at: { line: 5 } },
        { type: 'Slow', chosen: false },
      ],
      rule: expect.stringContaining("the name 'orders'"),
    },
  ]);
});

describe('damaged sources', () => {
  const commentsIn = (text: string) => {
    const facts = readFile('app.ts', text);
    return (
      'comments' in facts &&
      new Set(facts.comments.map(({ start, end }) => text.slice(start, end).replace(/\s+/g, ' ')))
    );
  };

  test('never crash a codemod, nor make it write what does not parse', async () => {
    const damage = fc.record({
      fixture: fc.constantFrom(...typescriptFixtures().filter(({ isFile }) => isFile)),
      at: fc.nat(),
      removed: fc.oneof(fc.nat(12), fc.constant(Infinity)),
      inserted: fc.constantFrom('', '\n', '\r', '/* c */', '// c\n', ';', '?', ',', '@a ', '}', '`'),
    });
    await fc.assert(
      fc.asyncProperty(damage, async ({ fixture, at, removed, inserted }) => {
        const whole = fixture.input['app.ts'];
        const source = whole.slice(0, at % whole.length) + inserted + whole.slice((at % whole.length) + removed);
        const { text, skipped } = await migrate(source, { phase: fixture.codemod });
        expect(skipped.filter(({ code }) => code === 'self-check')).toEqual([]);
        expect(commentsIn(text)).toEqual(commentsIn(source));
      }),
      { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.MUTANTS ?? samples(1500)) },
    );
  });

  test('endless nesting is a problem of that file', async () => {
    const { problems } = await migrate({ 'app.ts': BOUND, 'deep.ts': `x = ${'['.repeat(100_000)}` });
    expect(problems).toEqual([{ file: 'deep.ts', message: expect.stringContaining('nested too deeply') }]);
  });
});

describe('the built command', () => {
  const parsersLoadedIn = (root: string) => {
    const spy = tempProject({
      'spy.js': "process.on('exit', () => console.error(Object.keys(require.cache).join('\\n')));",
    });
    const { stderr, status } = spawnSync(process.execPath, ['-r', spy.path('spy.js'), BEANSHIFT, 'plan', root], {
      encoding: 'utf8',
    });
    expect(status).toBe(0);
    expect(stderr).not.toMatch(/warning/i);
    return [...new Set(stderr.match(/@babel.parser|jscodeshift(?=.src)|recast|src.java(?=[\\/])/g))];
  };

  test("loads no parser for a front end's scripts, and says nothing of them", () => {
    const frontEnd = tempProject({
      'app.component.ts':
        "import { Component, Inject } from '@angular/core';\n@Component({})\nclass A {\n  constructor(@Inject(B) b) {}\n}",
      'page.ts': "import { Component } from 'vue-property-decorator';\n@Component\nclass Page {}",
      'broken.js': '/** @Autowired */ function (',
    });
    expect(parsersLoadedIn(frontEnd.root)).toEqual([]);
  });

  test('warns of a script that cannot be read, but not beside Java where no script uses injection', () => {
    const unreadable = {
      'clip.ts': Buffer.from([0x47, 0x40, 0x11, 0, 0xff]),
      'bundle.js': ' '.repeat(MAX_FILE_BYTES + 1),
    };
    const warningsWith = (files) =>
      tempProject({ ...unreadable, ...files })
        .run('plan')
        .stderr.match(/clip.ts|bundle.js/g);
    expect(warningsWith({ 'A.java': 'class A {}' })).toBeNull();
    expect(warningsWith({ 'A.java': 'class A {}', 'app.ts': BOUND })).toEqual(['bundle.js', 'clip.ts']);
    expect(warningsWith({})).toEqual(['bundle.js', 'clip.ts']);
  });

  test('loads no Java parser for TypeScript', () => {
    expect(parsersLoadedIn(join(REPOSITORY, 'examples/newsletter')).map((name) => name.replace('\\', '/'))).toEqual([
      '@babel/parser',
    ]);
  });

  test('migrates the example, which then prints what it printed before', () => {
    const example = tempProject().copy(join(REPOSITORY, 'examples/newsletter')).initGit();
    const before = readTree(example.path('src'));
    const phase = example.json('apply').phases.find(({ name }) => name === 'field-to-constructor');
    expect(phase.changed).toHaveLength(4);
    expect(phase.skipped).toMatchObject([{ class: 'Templates', code: 'instantiated-by-hand' }]);
    expect(example.run('verify', '--against', 'HEAD').status).toBe(0);

    const printed = compileEach([before, readTree(example.path('src'))]).map(({ scripts, errors }) => {
      expect(errors).toEqual([]);
      const env = { ...process.env, NODE_PATH: join(CONTAINERS, 'node_modules') };
      return spawnSync(process.execPath, [tempProject(scripts).path('main.js')], { env, encoding: 'utf8' }).stdout;
    });
    expect(printed[0]).toContain('page operations: Delivery is down');
    expect(printed[1]).toBe(printed[0]);
  });
});
