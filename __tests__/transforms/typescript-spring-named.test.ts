import fc from 'fast-check';
import { PHASE_NAMES } from '../../src/languages/codemods';
import { samples } from '../support/samples';
import { migrate } from '../support/typescript';
import { boot, compileEach } from '../support/typescript-compile';

const SEED = Number(process.env.SEED ?? 1);
const GRAPHS = Number(process.env.GRAPHS ?? samples(150));

const HEAD = `declare function Service(name?: string): ClassDecorator;
declare function Primary(): ClassDecorator;
declare function Autowired(): PropertyDecorator;
declare function Qualifier(name: string): PropertyDecorator & ParameterDecorator;
declare function Resource(options?: { name: string }): PropertyDecorator;
abstract class Payment {}`;
const PAYMENTS = ['Card', 'Cash', 'Voucher'];

const payment = fc.record({
  name: fc.option(fc.constantFrom('usual', 'spare'), { freq: 2 }),
  isPrimary: fc.constantFrom(false, false, true),
});
const member = fc.record({
  name: fc.constantFrom('card', 'cash', 'voucher', 'usual', 'spare', 'other'),
  target: fc.nat(2),
  isAbstract: fc.boolean(),
  form: fc.nat(3),
});
const members = fc.uniqueArray(member, { selector: ({ name }) => name, minLength: 1, maxLength: 2 });
const scenario = fc.record({
  payments: fc.tuple(payment, payment, payment),
  ofBase: members,
  ofSubclass: members,
  phases: fc.shuffledSubarray(
    PHASE_NAMES.filter((name) => name !== 'mocks-to-constructor'),
    { minLength: 2 },
  ),
});

function programOf({ payments, ofBase, ofSubclass }) {
  const declare = ({ name, target, isAbstract, form }) => {
    const bean = payments[target].name ?? PAYMENTS[target].toLowerCase();
    const forms = [
      '@Autowired()',
      `@Autowired() @Qualifier('${bean}')`,
      '@Resource()',
      `@Resource({ name: '${bean}' })`,
    ];
    return `  ${forms[form]} ${name}!: ${isAbstract ? 'Payment' : PAYMENTS[target]};`;
  };
  const bean = ({ name, isPrimary }, at) =>
    `${isPrimary ? '@Primary() ' : ''}@Service(${name ? `'${name}'` : ''}) class ${PAYMENTS[at]} extends Payment {}`;
  return [
    HEAD,
    ...payments.map(bean),
    '@Service() class Orders {',
    ...ofBase.map(declare),
    '}\n@Service() class Returns extends Orders {',
    ...ofSubclass.filter(({ name }) => !ofBase.some((one) => one.name === name)).map(declare),
    '}',
  ].join('\n');
}

test("random sequences of phases keep what a project's own container injects", async () => {
  const runs = [];
  for (const { phases, ...graph } of fc.sample(scenario, { seed: SEED, numRuns: GRAPHS })) {
    const before = programOf(graph);
    let after = before;
    for (const phase of phases) {
      const { text, skipped } = await migrate(after, { phase });
      expect(skipped.filter(({ code }) => code === 'self-check').map((skip) => [skip, phase, after])).toEqual([]);
      expect((await migrate(text, { phase })).changed).toEqual([]);
      after = text;
    }
    runs.push({ before, after });
  }
  const compiled = compileEach(runs.flatMap(({ before, after }) => [{ 'app.ts': before }, { 'app.ts': after }]));
  expect(compiled.flatMap(({ errors }) => errors)).toEqual([]);

  const wirings = boot(compiled.map(({ scripts }) => ({ container: 'spring-named', scripts })));
  const judged = runs
    .map((run, at) => ({ ...run, was: wirings[2 * at], is: wirings[2 * at + 1] }))
    .filter(({ was }) => !was.failure);
  for (const run of judged) expect(run).toEqual({ ...run, is: run.was });
  expect(judged.filter(({ before, after }) => before !== after).length).toBeGreaterThan(GRAPHS / 5);
});
