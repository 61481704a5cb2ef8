import fc from 'fast-check';
import { samples } from '../support/samples';
import { migrate } from '../support/typescript';
import { boot, compileEach } from '../support/typescript-compile';

const SEED = Number(process.env.SEED ?? 1);
const GRAPHS = Number(process.env.GRAPHS ?? samples(40));

const DIALECTS = {
  'inversify 6': { from: 'inversify', range: '^6.2.0', marks: ['injectable'], inject: 'inject', optional: 'optional' },
  'inversify 7': {
    from: 'inversify',
    range: '^7.0.0',
    marks: ['injectable', 'injectFromBase'],
    inject: 'inject',
    optional: 'optional',
  },
  'nest 11': {
    from: '@nestjs/common',
    range: '^11.0.0',
    marks: ['Injectable'],
    inject: 'Inject',
    optional: 'Optional',
  },
  'midway 4': { from: '@midwayjs/core', range: '^4.0.0', marks: ['Provide'], inject: 'Inject', optional: undefined },
};

const dependency = fc.record({
  name: fc.constantFrom(...'abcdefghij'),
  target: fc.nat(3),
  kind: fc.constantFrom('plain', 'plain', 'plain', 'bare', 'optional', 'absent'),
});
const graph = fc.array(
  fc.record({
    base: fc.option(fc.nat(4), { freq: 4 }),
    properties: fc.array(dependency, { maxLength: 2 }),
    parameters: fc.option(fc.array(dependency, { maxLength: 2 }), { freq: 2 }),
    lacksMark: fc.nat(7),
    reads: fc.option(fc.constantFrom(...'abcdefghij'), { freq: 2 }),
  }),
  { minLength: 2, maxLength: 5 },
);

/** A family of classes over four services, with constructors, redeclarations and reads during construction. */
function programOf(classes, { from, range, marks, inject, optional }) {
  const declare = ({ name, target, kind }, isParameter) => {
    const type = `S${name.charCodeAt(0) % 4}`;
    if (kind === 'bare' && isParameter) return `public ${name}: ${type}`;
    const isOptional = optional && (kind === 'optional' || kind === 'absent');
    const token = from.includes('midway')
      ? `'s${target}'`
      : isOptional && kind === 'absent'
        ? `'absent'`
        : `S${target}`;
    return `${isOptional ? `@${optional}() ` : ''}@${inject}(${token}) public ${name}: any${isOptional ? ` = '${name}'` : ''}`;
  };
  const arity = [];
  const sources = classes.map(({ base, properties, parameters, lacksMark, reads }, at) => {
    const parent = base === null || at === 0 ? undefined : base % at;
    const all = [...(parameters ?? []), ...properties];
    const distinct = (list) => list.filter((one) => all.find(({ name }) => name === one.name) === one);
    arity[at] = parameters ? distinct(parameters).length : (arity[parent] ?? 0);
    const call = parent === undefined ? '' : `super(${Array(arity[parent]).fill(`'from C${at}' as any`).join(', ')});`;
    return [
      ...marks
        .filter((mark, index) => index !== lacksMark && (mark !== 'injectFromBase' || parent !== undefined))
        .map((mark) => `@${mark}()`),
      `export class C${at}${parent === undefined ? '' : ` extends C${parent}`} {`,
      ...distinct(properties).map((property) => `  ${declare(property, false)};`),
      ...(reads ? [`  saw${at} = (this as any).${reads};`] : []),
      ...(parameters
        ? [
            `  constructor(${distinct(parameters)
              .map((one) => declare(one, true))
              .join(', ')}) { ${call} }`,
          ]
        : []),
      '}',
    ].join('\n');
  });
  const services = [0, 1, 2, 3].map((at) => `@${marks[0]}() export class S${at} {}`);
  return {
    'package.json': JSON.stringify({ dependencies: { [from]: range } }),
    'app.ts': [
      `import { ${[...marks, inject, optional ?? []].flat().join(', ')} } from '${from}';`,
      ...services,
      ...sources,
    ].join('\n'),
  };
}

test.each(Object.keys(DIALECTS))('random class families get the same objects from %s', async (container) => {
  const inputs = fc
    .sample(graph, { seed: SEED, numRuns: GRAPHS })
    .map((classes) => programOf(classes, DIALECTS[container]));
  const results = await Promise.all(inputs.map((input) => migrate(input)));
  const compiled = compileEach(
    inputs.flatMap((input, at) => [input, results[at].files]),
    { useDefineForClassFields: false, strictPropertyInitialization: false },
  );
  const wirings = boot(compiled.map(({ scripts }) => ({ container, scripts })));

  const judged = results.filter((_, at) => compiled[2 * at].errors.length === 0 && !wirings[2 * at].failure);
  for (const result of judged) {
    const at = results.indexOf(result);
    const outcome = {
      errors: compiled[2 * at + 1].errors,
      wiring: wirings[2 * at + 1],
      again: (await migrate(result.files)).changed,
    };
    const source = `${inputs[at]['app.ts']}\n\n${result.text}`;
    const expected = { errors: [], wiring: wirings[2 * at], again: [] };
    // The sources show up in the report of a failure.
    expect(JSON.stringify(outcome) === JSON.stringify(expected) ? outcome : { ...outcome, source }).toEqual(expected);
    expect(result.skips.filter((skip) => skip.endsWith('self-check'))).toEqual([]);
  }
  expect(judged.filter(({ changed }) => changed.length > 0).length).toBeGreaterThan(GRAPHS / 4);
});
