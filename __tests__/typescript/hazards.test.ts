import { type Case, judgeCases } from '../support/typescript-hazards';

const INVERSIFY = "import { Container, inject, injectable, optional, type interfaces } from 'inversify';";
const NEST = `import { Inject, Injectable, Module, Optional, UseGuards, forwardRef } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';`;

/** `Audit`, and a main.ts that uses it as `use` says. */
const used = (use: string, more = {}) => ({
  'audit.ts': `${INVERSIFY}
    export class Task { run() {} }
    @injectable() export class Audit extends Task {
      @inject('log') dep!: string; // subject
    }
    export default Audit;`,
  'main.ts': `${INVERSIFY}
    import { Audit, Task } from './audit';
    const container = new Container({ skipBaseClassChecks: true });
    container.bind('log').toConstantValue('file');
    container.bind(Audit).toSelf();
    ${use}
    export const result = container.get(Audit);`,
  ...more,
});
const BUILDER = {
  'builder.ts': `export class Builder { add(type: new () => object) { return new type(); } }
    export class Bag { readonly all: unknown[] = []; add(one: unknown) { this.all.push(one); } }
    export class Shelf<T> { add(one: T) {} }
    export interface Adding { add(type: new () => object): object }`,
};
const withBuilder = (use: string) =>
  used(`import { type Adding, Bag, Builder, Shelf } from './builder';\n${use}`, BUILDER);
const BY_HAND = 'instantiated-by-hand';
const TYPE = 'constructor-type';

const USES: Case[] = [
  ['a dynamic import with then', BY_HAND, used("() => import('./audit.js').then((all) => new all.Audit());")],
  [
    'a renamed dynamic import',
    BY_HAND,
    used("async () => { const { Audit: A } = await import('./audit.js'); new A(); };"),
  ],
  [
    'dynamic imports in Promise.all',
    BY_HAND,
    used("async () => { const [{ Audit: A }] = await Promise.all([import('./audit.js')]); new A(); };"),
  ],
  [
    'a function that returns a dynamic import',
    BY_HAND,
    used("const load = () => import('./audit.js');\nasync () => new (await load()).Audit();"),
  ],
  ['a parameter of its own type', BY_HAND, used('const make = (type: typeof Audit) => new type();')],
  ['an alias of its own type', BY_HAND, used('type Made = typeof Audit;\nconst make = (type: Made) => new type();')],
  ['the type of its module', BY_HAND, used("const make = (all: typeof import('./audit')) => new all.Audit();")],
  ['a table of classes', BY_HAND, used("const table = { Audit };\n(key: 'Audit') => new table[key]();")],
  ['a map of classes', BY_HAND, used("const table = new Map([['a', Audit]]);\nnew (table.get('a')!)();")],
  [
    'a callback',
    BY_HAND,
    used('function each<T>(visit: (type: typeof Audit) => T) { visit(Audit); }\neach((type) => new type());'),
  ],
  ['a field of another class', BY_HAND, used('class Kinds { main = Audit; }\n(kinds: Kinds) => new kinds.main();')],
  ['a static field', BY_HAND, used('class Kinds { static all = [Audit]; }\nKinds.all.map((type) => new type());')],
  ['the type of its base', TYPE, used('const tasks: Record<string, typeof Task> = { audit: Audit };')],
  ['a list that starts with its base', TYPE, used('const tasks = [Task];\ntasks.push(Audit);')],
  ['a result with the type of its base', TYPE, used('const pick = (): typeof Task => Audit;')],
  ['a constraint', TYPE, used('function note<T extends new () => Task>(type: T) {}\nnote(Audit);')],
  ['a function with a this', TYPE, used('function note(this: void, type: new () => Task) {}\nnote(Audit);')],
  [
    'a decorator of its own',
    TYPE,
    {
      ...used(''),
      'audit.ts': `const Listed = (type: new () => object) => {};\n${used('')['audit.ts'].replace('@injectable', '@Listed $&')}`,
    },
  ],
  ['satisfies', TYPE, used('const tasks = { Audit } satisfies Record<string, new () => Task>;')],
  [
    'a re-export of its module',
    BY_HAND,
    used("import { all } from './index';\nObject.values(all).map((type) => new type());", {
      'index.ts': "export * as all from './audit';",
    }),
  ],
  [
    'a chain of promises',
    BY_HAND,
    used("() => import('./audit.js').then(({ Audit: A }) => A).then((type) => new type());"),
  ],
  [
    'a getter',
    BY_HAND,
    used('class Kinds { get main() { return Audit; } }\nconst { main } = new Kinds();\nnew main();'),
  ],
  [
    'an inherited constructor',
    TYPE,
    used('class Maker { constructor(private type: new () => Task) {} }\nclass Sub extends Maker {}\nnew Sub(Audit);'),
  ],
  [
    'an overridden method',
    TYPE,
    used(
      'abstract class Plan { abstract kind(): new () => Task; }\nclass Daily extends Plan { kind() { return Audit; } }',
    ),
  ],
  [
    'an implemented interface',
    TYPE,
    used('interface Plan { kind: new () => Task }\nclass Daily implements Plan { kind = Audit; }'),
  ],
  ['a default', TYPE, used('function start(type: typeof Task = Audit) {}')],
  ['an interface', TYPE, used('interface Entry { type: { new (): Task } }\nconst entry: Entry = { type: Audit };')],
  ['its parameters as a type', TYPE, used('const given: ConstructorParameters<typeof Audit> = [];')],
  ['a first parameter', TYPE, used('const type: new (first: number, ...rest: any[]) => Task = Audit;')],
  ['add of a builder', TYPE, withBuilder('new Builder().add(Audit);')],
  ['add of an interface', TYPE, withBuilder('(to: Adding) => to.add(Audit);')],
  ['add of a generic class', TYPE, withBuilder('(shelf: Shelf<new () => Task>) => shelf.add(Audit);')],
  ['add of another class', 'moved', withBuilder('(bag: Bag) => bag.add(Audit);')],
  ['add of a class from the container', 'moved', withBuilder('() => container.get(Bag).add(Audit);')],
  [
    'add of a generic class for any type',
    'moved',
    withBuilder('(shelf: Shelf<Adding | unknown>) => shelf.add(Audit);'),
  ],
  ['add of a set', 'moved', withBuilder('class Seen { all = new Set<object>(); note() { this.all.add(Audit); } }')],
  ['apply without arguments', 'moved', used('(run: () => void) => run.apply(undefined) ?? (run as any).apply();')],
  ['any constructor', 'moved', used('const type: new (...all: any[]) => Task = Audit;')],
  ['its instances', 'moved', used('(one: InstanceType<typeof Audit>) => one instanceof Audit && Audit.name;')],
  [
    'a dynamic import for the container',
    'moved',
    used("async () => container.get((await import('./audit.js')).Audit);"),
  ],
];

const bound = (bindings: string, property = "@inject('db') dep!: string") => `${INVERSIFY}
  @injectable() class Report {
    ${property}; // subject
  }
  const container = new Container();
  ${bindings}
  container.bind(Report).toSelf();
  export const result = container.get(Report);`;

const BINDINGS: Case[] = [
  [
    'a dynamic value that reads the name',
    'provider-kind',
    bound("container.bind('db').toDynamicValue(({ currentRequest }) => currentRequest.target.name.value());"),
  ],
  [
    'a condition in a function',
    'provider-kind',
    bound(`const calledSo = (name: string) => ({ target }: interfaces.Request) => target.name.equals(name);
      container.bind('db').toConstantValue('own').when(calledSo('dep'));`),
  ],
  [
    'a condition on the kind of target, under a computed token',
    'provider-kind',
    bound(`for (const token of ['db']) {
      container.bind(token).toConstantValue('own').when((request) => request.target.type === 'ClassProperty');
    }`),
  ],
  [
    'undefined for a property with a default',
    'provider-kind',
    bound("container.bind('db').toConstantValue(undefined);", "@inject('db') dep: string = 'usual'"),
  ],
  ['a condition on the class', 'moved', bound("container.bind('db').toConstantValue('own').whenInjectedInto(Report);")],
  [
    "another token's condition",
    'moved',
    bound(`container.bind('db').toConstantValue('own');
      container.bind('log').toConstantValue('file').when((request) => request.target.name.equals('log'));`),
  ],
  [
    'a factory that reads the target of an event',
    'moved',
    bound(
      "container.bind('db').toDynamicValue(() => [{ target: { name: 'a' } }].map((event) => event.target.name).join());",
    ),
  ],
];

const START = `export const result = NestFactory.createApplicationContext(App, { logger: false, abortOnError: false })
  .then((app) => app.get(Prices));`;
const provided = (providers: string, before = '', property = "@Inject('cache') dep: unknown = 'usual'") => `${NEST}
  @Injectable() class Prices {
    ${property}; // subject
  }
  ${before}
  @Module({ providers: [Prices, ${providers}] }) class App {}
  ${START}`;
const onCycle = (token: string) => ({
  'app.ts': `${NEST}
    import { Prices, Rates } from './prices';
    export const RATES = 'rates';
    @Module({ providers: [Prices, Rates, { provide: RATES, useValue: 'fixed' }] }) export class App {}`,
  'prices.ts': `${NEST}
    import { RATES } from './app';
    @Injectable() export class Rates {}
    @Injectable() export class Prices {
      @Inject(${token}) dep!: Rates; // subject
    }`,
  'main.ts': `${NEST}\nimport { App } from './app';\nimport { Prices } from './prices';\n${START}`,
});

const PROVIDERS: Case[] = [
  ['a constant that is null', 'provider-kind', provided("{ provide: 'cache', useValue: none }", 'const none = null;')],
  [
    'an async factory',
    'provider-kind',
    provided("{ provide: 'cache', useFactory: find }", 'async function find() { return null; }'),
  ],
  [
    'a factory that cannot be read',
    'provider-kind',
    provided("{ provide: 'cache', useFactory: () => JSON.parse('null') }"),
  ],
  [
    'an alias of null',
    'provider-kind',
    provided("{ provide: 'cache', useExisting: 'none' }, { provide: 'none', useValue: null }"),
  ],
  [
    'a helper that makes providers',
    'provider-kind',
    provided("off('cache')", 'const off = (provide: string) => ({ provide, useValue: null });'),
  ],
  ['a spread provider', 'provider-kind', provided("{ provide: 'cache', ...off }", 'const off = { useValue: null };')],
  ['a factory of objects', 'moved', provided("{ provide: 'cache', useFactory: () => new Map() }")],
  ['a token on an import cycle', 'import-cycle', onCycle('RATES')],
  ['a forwardRef on an import cycle', 'moved', onCycle('forwardRef(() => RATES)')],
  [
    'new in the decorator of a module',
    BY_HAND,
    provided(
      "{ provide: 'cache', useValue: 1 }, { provide: 'spare', useFactory: () => new Prices() }",
      '',
      "@Inject('cache') dep!: number",
    ),
  ],
  [
    'new in the decorator of a guard',
    BY_HAND,
    provided(
      "{ provide: 'cache', useValue: 1 }",
      '@UseGuards(Object.assign(new Prices(), { canActivate: () => true })) class Shop {}',
      "@Inject('cache') dep!: number",
    ),
  ],
  [
    'a class as its own token',
    'moved',
    provided('Rates', '', '@Inject(Rates) dep!: Rates').replace(
      '@Injectable() class P',
      '@Injectable() class Rates {}\n$&',
    ),
  ],
];

/** A container that creates its beans on demand, with `create`, and finds a property by `lookUp`. */
const own = (create: string, lookUp = "Reflect.getMetadata('design:type', type.prototype, key)", bean = 'Stock') => ({
  'di.ts': `import 'reflect-metadata';
    const beans = new Map<string, any>();
    const wired = new Map<object, string[]>();
    export const Service = (): ClassDecorator => (type) => void beans.set(type.name.toLowerCase(), type);
    export const Autowired = (): PropertyDecorator => (target, key) => void wired.set(target, [String(key)]);
    export function get(type: any, ...given: any[]): any {
      const types: any[] = Reflect.getMetadata('design:paramtypes', type) ?? [];
      const bean: any = ${create};
      for (const key of wired.get(type.prototype) ?? []) bean[key] = get(${lookUp});
      return bean;
    }`,
  'main.ts': `import { Autowired, get, Service } from './di';
    @Service() class Stock {}
    @Service() class Dep {}
    @Service() class Till {
      @Autowired() dep!: ${bean}; // subject
    }
    export const result = get(Till);`,
});
const withSubclass = (files) => ({
  ...files,
  'main.ts': files['main.ts'].replace(
    'export const result = get(Till);',
    '@Service() class Express extends Till {}\nexport const result = get(Express);',
  ),
});
const FILLS = 'new type(...types.map((one) => get(one)))';

const OWN_CONTAINERS: Case[] = [
  ['a container that fills parameters', 'moved', own(FILLS)],
  ['one that uses Reflect.construct', 'moved', own('Reflect.construct(type, types.map((one) => get(one)))')],
  ['one that passes nothing', 'unconfirmed-container', own('new type()')],
  ['one that passes itself', 'unconfirmed-container', own('new type(beans)')],
  ['one that runs no constructor', 'unconfirmed-container', own('Object.create(type.prototype)')],
  ['one that passes on what it is given', 'unconfirmed-container', own('new type(...given)')],
  ['one whose properties are not inherited', 'unconfirmed-container', withSubclass(own(FILLS))],
  ['one that finds a property by its name', 'unconfirmed-container', own(FILLS, 'beans.get(key)')],
  ['a name and a type that agree', 'moved', own(FILLS, 'beans.get(key)', 'Dep')],
];

judgeCases([...USES, ...BINDINGS, ...PROVIDERS, ...OWN_CONTAINERS]);
