// Reads a list of programs from stdin, boots each in the real container that the argument names, and prints what every
// property of every exported class received. A process of its own, since jest cannot load InversifyJS 8.
require('reflect-metadata');
const { readFileSync } = require('node:fs');
const { posix } = require('node:path');
const SpringNamedContainer = require('./spring-named-container');

/** Gives a function that runs one of the scripts, each at most once, and gives its exports. */
function loader(scripts, libraries) {
  const modules = new Map();
  const run = (path) => {
    if (!modules.has(path)) {
      modules.set(path, {});
      const find = (name) => {
        if (!name.startsWith('.')) return libraries[name] ?? require(name);
        const place = posix.join(posix.dirname(path), name);
        return run([`${place}.js`, `${place}/index.js`].find((file) => file in scripts));
      };
      new Function('exports', 'require', scripts[path])(modules.get(path), find);
    }
    return modules.get(path);
  };
  return run;
}

function load(scripts, libraries) {
  const exported = Object.keys(scripts).sort().map(loader(scripts, libraries));
  const isOwnClass = (value) =>
    typeof value === 'function' && Object.values(scripts).some((text) => text.includes(`class ${value.name} `));
  return {
    classes: [...new Set(exported.flatMap(Object.values).filter(isOwnClass))],
    constants: exported.flatMap(({ constants }) => constants ?? []),
  };
}

const inversify = (library) => async (scripts) => {
  // Version 6 always inherits, and has no decorator to ask for it.
  const api = { injectFromBase: () => () => {}, ...(await import(library)) };
  const { classes, constants } = load(scripts, { inversify: api });
  const container = new api.Container({ defaultScope: 'Singleton' });
  for (const type of classes) container.bind(type).toSelf();
  for (const { token, value, name, tag } of constants) {
    const binding = container.bind(token).toConstantValue(value);
    if (name) (binding.whenNamed ?? binding.whenTargetNamed).call(binding, name);
    if (tag) (binding.whenTagged ?? binding.whenTargetTagged).call(binding, ...tag);
  }
  return classes.map((type) => container.get(type));
};

async function nest(scripts) {
  const { classes, constants } = load(scripts, {});
  class Application {}
  const values = constants.map(({ token, value }) => ({ provide: token, useValue: value }));
  require('@nestjs/common').Module({ providers: [...classes, ...values] })(Application);
  const settings = { logger: false, abortOnError: false };
  const context = await require('@nestjs/core').NestFactory.createApplicationContext(Application, settings);
  return classes.map((type) => context.get(type));
}

const midway = (library) => async (scripts) => {
  const api = require(library);
  const { classes } = load(scripts, { '@midwayjs/core': api });
  const container = new api.MidwayContainer();
  for (const type of classes) container.bind(type);
  const request = new api.MidwayRequestContainer({}, container);
  const instances = [];
  for (const type of classes) instances.push(await request.getAsync(type));
  return instances;
};

async function malagu(scripts) {
  const { autoBind } = require('@malagu/core');
  const { ContainerFactory } = require('@malagu/core/lib/common/container/container-factory');
  // Takes the framework's own components off its list.
  autoBind();
  const { classes } = load(scripts, {});
  const container = ContainerFactory.create(autoBind());
  return classes.map((type) => container.get(type));
}

async function springNamed(scripts) {
  const container = new SpringNamedContainer();
  // The programs only declare the decorators.
  Object.assign(globalThis, container.decorators);
  load(scripts, {});
  return container.start();
}

/** A program that starts its container itself, and whose main.js exports what it got as `result`. */
async function program(scripts) {
  const { result } = loader(scripts, { inversify: require('inversify6') })('main.js');
  return [await result];
}

const CONTAINERS = {
  program,
  'spring-named': springNamed,
  'inversify 6': inversify('inversify6'),
  'inversify 7': inversify('inversify'),
  'inversify 8': inversify('inversify8'),
  'nest 11': nest,
  'midway 3': midway('midway3'),
  'midway 4': midway('@midwayjs/core'),
  'malagu 2': malagu,
};

/** `Class.property` to its value. An object is named by its class, with a number if it is not the first of it. */
function wiringOf(roots) {
  const names = new Map();
  const nameOf = (value) => {
    if (Array.isArray(value)) return `[${value.map(nameOf).join(', ')}]`;
    if (typeof value !== 'object' || value === null) return String(value);
    const earlier = [...names.keys()].filter((other) => other.constructor === value.constructor).length;
    if (!names.has(value)) names.set(value, value.constructor.name + (earlier > 0 ? `#${earlier + 1}` : ''));
    return names.get(value);
  };
  roots.forEach(nameOf);
  const wiring = {};
  for (const [object, name] of names) {
    for (const key of Object.keys(object).sort()) {
      if (object[key] !== undefined) wiring[`${name}.${key}`] = nameOf(object[key]);
    }
  }
  return wiring;
}

async function main() {
  const results = [];
  for (const scripts of JSON.parse(readFileSync(0, 'utf8'))) {
    results.push(await CONTAINERS[process.argv[2]](scripts).then(wiringOf, (error) => ({ failure: error.message })));
  }
  console.log(JSON.stringify(results));
}

main();
