import type { Declaration } from '../../../src/jvm/java/model/declaration';
import { declarationOf } from '../../../src/jvm/java/model/types';
import type { PhaseRequest } from '../../../src/plan/project';
import type { Codebase } from '../../../src/spring/codebase';
import { type Given, givenToFields, givenToLibraryBase, givenToParameter } from '../../../src/spring/mockito/injection';
import { preparationOf } from '../../../src/spring/mockito/preparation';
import {
  isAssignedIn,
  type Mock,
  mocksFor,
  placeOfSubject,
  type Subject,
  subjectsOf,
} from '../../../src/spring/mockito/subjects';
import { hasReflectionTestUtils, passingProblem, setUpProblem } from '../../../src/spring/mockito/test-problems';
import { type Argument, argumentFor } from '../../../src/spring/mockito/write-set-up';
import type { Constructor } from '../../../src/spring/points/constructors';
import { obstacle, type Obstacle } from '../../../src/spring/safety/obstacle';
import { hasDefault, keepsDefault, type Move } from './moves';
import type { Addition } from './signature';

/** A test that will do itself what Mockito would get wrong. */
export interface MockRewrite {
  readonly subject: Subject;
  /** Whether Mockito still calls the constructor, and the test only fills the fields that remain. */
  readonly keepsAnnotation: boolean;
  readonly existing: readonly Argument[];
  readonly added: ReadonlyMap<Move, Argument>;
  readonly fields: ReadonlyMap<string, Mock>;
}

export interface MockitoPlan {
  readonly rewrites: readonly MockRewrite[];
  /** Whether Mockito may fill an existing instance, which it cannot do with final fields. */
  readonly needsMutableFields: boolean;
}

interface Target {
  readonly type: Declaration;
  readonly constructor: Constructor;
  readonly additions: readonly Addition[];
}

/** Makes sure that every test which lets Mockito build the class still gives each field the same mock. */
export function planMockito(codebase: Codebase, target: Target, phase: PhaseRequest): MockitoPlan | Obstacle {
  const { type, constructor } = target;
  const rewrites: MockRewrite[] = [];
  let needsMutableFields = false;
  for (const subject of subjectsOf(codebase, type)) {
    const held = (message: string): Obstacle => obstacle('mockito', message, placeOfSubject(subject));
    const { test } = subject;
    if (!subject.injectMocks) {
      if (!subject.isPrebuilt && declarationOf(subject.type) === type && constructor.parameters.length === 0) {
        return held(`The @Spy in ${test.name} needs a constructor of ${type.name} without parameters.`);
      }
      continue;
    }
    const tests = [...codebase.hierarchy.descendants(test)];
    const inParameters = tests.map((one) => parameterHazard(codebase, target, subject, one)).find(Boolean);
    const hazard = inParameters ?? tests.map((one) => leftoverHazard(codebase, target, subject, one)).find(Boolean);
    if (!hazard || subject.isPrebuilt) {
      needsMutableFields ||=
        subject.isPrebuilt ||
        isAssignedIn(test, subject.variable) ||
        tests.some((one) => preparationOf(codebase, one).endsWith('twice'));
      continue;
    }
    const mayReplace = phase.planned.includes('mocks-to-constructor');
    // One line in one test is better than holding back a base class, and with it the classes of other tests.
    const mayAmend = !inParameters && target.additions.some(({ move }) => move.member.owner !== type);
    const rewrite = phase.canEdit(test.file.path)
      ? rewriteOf(codebase, target, subject)
      : 'its file may not be changed';
    const cause = `With the @InjectMocks in ${test.name}, ${hazard}`;
    if (!mayReplace && !mayAmend) return held(`${cause}.`);
    if (typeof rewrite === 'string') return held(`${cause}, and the test cannot be rewritten: ${rewrite}.`);
    rewrites.push({ ...rewrite, keepsAnnotation: !mayReplace });
  }
  return { rewrites, needsMutableFields };
}

/** Once Mockito has used a constructor with parameters it fills no fields. */
function fieldsToday(
  codebase: Codebase,
  { type, constructor }: Target,
  mocks: readonly Mock[],
): ReturnType<typeof givenToFields> {
  return constructor.parameters.length === 0 ? givenToFields(codebase, type, mocks) : new Map();
}

function parameterHazard(codebase: Codebase, target: Target, subject: Subject, test: Declaration): string | undefined {
  const { additions } = target;
  const primitive = additions.find((addition) => addition.type.kind === 'primitive');
  if (primitive) return `Mockito could not supply the primitive ${primitive.name}`;
  const defaulted = additions.find(({ move }) => hasDefault(move) && !keepsDefault(move));
  if (defaulted && givenToParameter(codebase, defaulted.type, mocksFor(codebase, subject, test)) === 'nothing') {
    return `null would replace the initial value of ${defaulted.name}`;
  }
  // The second pass fills the fields as it does today.
  if (preparationOf(codebase, test) === 'twice') return undefined;

  const mocks = mocksFor(codebase, subject, test);
  const today = fieldsToday(codebase, target, mocks);
  for (const { move, type: parameterType } of additions) {
    const name = move.variable.name.text;
    const [was, is] = [today.get(move.variable) ?? 'nothing', givenToParameter(codebase, parameterType, mocks)];
    const isSetByTest = was === 'nothing' && target.constructor.parameters.length > 0 && isSetBy(test, name);
    if ((was !== is || was === 'unsure') && !isSetByTest) {
      return `${name} would get ${describe(is)} in place of ${describe(was)}`;
    }
  }
  return undefined;
}

function leftoverHazard(codebase: Codebase, target: Target, subject: Subject, test: Declaration): string | undefined {
  const { type, constructor, additions } = target;
  if (preparationOf(codebase, test) === 'twice') return undefined;
  const mocks = mocksFor(codebase, subject, test);
  const today = fieldsToday(codebase, target, mocks);
  const moved = new Set(additions.map(({ move }) => move.variable));
  const left = [...today].find(([variable, given]) => given !== 'nothing' && !moved.has(variable));
  if (left) return `the field ${left[0].name.text} would no longer get its mock`;
  const inherited =
    constructor.parameters.length === 0 && givenToLibraryBase(codebase, type, mocks, new Set(today.values()));
  return inherited ? `a library's base class may no longer get the mock ${inherited.variable.name.text}` : undefined;
}

function isSetBy({ file }: Declaration, field: string): boolean {
  return [...file.text.matchAll(/setField\(\s*[\w$.]+,\s*"([\w$]+)"/g)].some(([, name]) => name === field);
}

function describe(given: Given): string {
  return given === 'nothing'
    ? 'no mock'
    : given === 'unsure'
      ? 'any of several mocks'
      : `the mock ${given.variable.name.text}`;
}

/** The constructor call and field settings that do what Mockito does today, or why there are none. */
function rewriteOf(codebase: Codebase, target: Target, subject: Subject): MockRewrite | string {
  const { type, constructor, additions } = target;
  const mocks = mocksFor(codebase, subject, subject.test);
  const today = fieldsToday(codebase, target, mocks);
  const existing = constructor.parameters.map(({ variable }) => {
    const declared = codebase.program.type(variable.type, type);
    return { name: variable.name.text, declared, given: givenToParameter(codebase, declared, mocks) };
  });
  const added = additions.map(({ move, name, type: declared }) => ({
    move,
    name,
    declared,
    given: today.get(move.variable) ?? 'nothing',
  }));
  const left = [...today].filter(
    ([variable, given]) => given !== 'nothing' && !added.some(({ move }) => move.variable === variable),
  );
  const names = [...today.keys()].map(({ name }) => name.text);
  const lost = added.find(({ move, given }) => given === 'nothing' && hasDefault(move) && !keepsDefault(move));

  const problem =
    setUpProblem(codebase, subject, type, constructor) ??
    [...existing, ...added]
      .map(({ given, declared, name }) => passingProblem(codebase, subject, given, declared, name))
      .find(Boolean) ??
    left
      .map(([{ name }, given]) => passingProblem(codebase, subject, given, { kind: 'wildcard' }, name.text))
      .find(Boolean);
  if (problem) return problem;
  if (lost) return `it relies on the initial value of ${lost.name}`;
  if (constructor.parameters.length === 0 && givenToLibraryBase(codebase, type, mocks, new Set(today.values()))) {
    return "a library's base class may get a mock";
  }
  if (left.some(([{ name }]) => names.indexOf(name.text) !== names.lastIndexOf(name.text))) {
    return 'two of the fields have one name';
  }
  if (left.length > 0 && !hasReflectionTestUtils(codebase, subject.test)) {
    return `it would need spring-test to fill ${left[0]![0].name.text}`;
  }
  return {
    subject,
    keepsAnnotation: false,
    existing: existing.map(({ given, declared }) => argumentFor(given, declared)),
    added: new Map(added.map(({ move, given, declared }) => [move, argumentFor(given, declared)])),
    fields: new Map(left.map(([{ name }, given]) => [name.text, given as Mock])),
  };
}
