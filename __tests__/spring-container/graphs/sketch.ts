import fc from 'fast-check';
import { PHASE_NAMES } from '../../../src/languages/codemods';

/** The interfaces that beans implement. A bean mostly depends on earlier roles, so that cycles stay the exception. */
export const ROLES = ['Store', 'Codec<String>', 'Codec<Integer>', 'Mailer', 'Gateway', 'none'] as const;

/** Each value as likely as its weight. A failure shrinks towards the first. */
function weighted<Value extends string>(weights: Record<Value, number>): fc.Arbitrary<Value> {
  const values = Object.entries<number>(weights).flatMap(([value, weight]) =>
    Array<Value>(weight).fill(value as Value),
  );
  return fc.noBias(fc.constantFrom(...values));
}

function percent(chance: number): fc.Arbitrary<boolean> {
  return fc.noBias(fc.nat(99)).map((roll) => roll >= 100 - chance);
}

/** Picks from a list that is not known yet, modulo its length. */
const pick = fc.noBias(fc.nat(59));

const point = fc.record({
  target: pick,
  closesCycle: percent(10),
  annotation: weighted({ Autowired: 5, Resource: 3, Inject: 2 }),
  site: weighted({ field: 7, setter: 2, constructor: 2 }),
  shape: weighted({ plain: 20, List: 2, Set: 1, array: 1, Map: 1, Optional: 2, Provider: 1, ObjectProvider: 1 }),
  type: weighted({ role: 14, class: 4, wildcard: 1, missing: 1 }),
  selector: weighted({ nothing: 5, name: 3, tag: 2, resourceName: 2 }),
  naming: weighted({ neutral: 4, target: 3, rival: 2 }),
  rival: pick,
  usesAlias: percent(40),
  lazy: percent(7),
  optional: percent(12),
});

const bean = fc.record({
  role: weighted({ none: 4, Store: 4, 'Codec<String>': 2, 'Codec<Integer>': 1, Mailer: 3, Gateway: 1 }),
  kind: weighted({ plain: 44, factory: 3, rawFactory: 1, processor: 2, priorityProcessor: 1, factoryProcessor: 1 }),
  /** Whether the class gets that kind from a base class in the library. */
  viaLibrary: percent(20),
  advice: weighted({ none: 6, Transactional: 2, Async: 2, Background: 1 }),
  effect: weighted({ none: 4, publishes: 2, observes: 2, signs: 2, fetches: 1, calls: 1 }),
  effectIn: weighted({ callback: 3, constructor: 2 }),
  inCore: percent(60),
  origin: weighted({
    Component: 6,
    Service: 6,
    Repository: 2,
    Named: 2,
    Part: 2,
    Managed: 1,
    method: 6,
    staticMethod: 2,
    xml: 3,
  }),
  naming: weighted({ default: 5, explicit: 2, aliased: 2 }),
  returnsRole: percent(50),
  tag: weighted({ none: 10, shared: 2, rivalName: 1, marker: 2, region: 2 }),
  rival: pick,
  rank: weighted({ none: 10, primary: 3, priority: 3, fallback: 2 }),
  profile: weighted({ always: 18, live: 1, twin: 1 }),
  base: weighted({ none: 8, Base: 2, Middle: 2, Holder: 1 }),
  heldTarget: pick,
  constructorStyle: weighted({ bare: 4, Autowired: 2, Inject: 1, lombok: 2 }),
  points: fc.array(point, { minLength: 1, maxLength: 4 }),
});

const inheritedPoints = fc.array(point, { maxLength: 2 });

/** Wishes for a bean graph. They may contradict each other: `graphOf` settles that. */
export const sketches = fc.record({
  beans: fc.noBias(fc.array(bean, { minLength: 2, maxLength: 8, size: 'max' })),
  basePoints: inheritedPoints,
  middlePoints: inheritedPoints,
  configPoints: fc.array(point, { maxLength: 1 }),
  parameterNames: percent(35),
  lombokCopiesQualifiers: percent(40),
  // Each of these is costly or holds much back, so only some graphs have it.
  hasAdvice: percent(30),
  hasEffects: percent(30),
  hasKinds: percent(60),
  hasModules: percent(25),
  coreKeepsNames: percent(50),
  importsLibrary: percent(50),
  showsJars: percent(50),
});

export const recipes = fc.record({
  phases: fc
    .tuple(fc.shuffledSubarray([...PHASE_NAMES], { minLength: 1, maxLength: 4 }), percent(50))
    .map(([phases, moves]) => (moves ? [...new Set([...phases, 'field-to-constructor' as const])] : phases)),
  options: fc.record({
    onlyReferenced: percent(25),
    style: weighted({ constructor: 3, lombok: 1 }),
    cycles: weighted({ keep: 1, lazy: 1 }),
    maxInherited: fc.constantFrom(5, 1, 20),
    values: percent(30),
    optional: percent(50),
    assumeUnique: percent(20),
  }),
});

type ValueOf<Source> = Source extends fc.Arbitrary<infer Value> ? Value : never;
export type Sketch = ValueOf<typeof sketches>;
export type BeanSketch = ValueOf<typeof bean>;
export type PointSketch = ValueOf<typeof point>;
