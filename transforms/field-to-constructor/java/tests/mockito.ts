import { stringOf } from '../../../../src/jvm/bodies/resolve';
import { callsNamed } from '../../../../src/jvm/bodies/usages';
import type { FieldSymbol, TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import { declarationOf } from '../../../../src/jvm/symbols/types';
import type { PhaseRequest } from '../../../../src/plan/project';
import {
  type Given,
  givenToConstructor,
  givenToFields,
  givenToLibraryBase,
  givenToParameter,
} from '../../../../src/spring/mockito/injection';
import { preparationOf } from '../../../../src/spring/mockito/preparation';
import {
  isAssigned,
  type Mock,
  mocksFor,
  placeOfSubject,
  type Subject,
  subjectsOf,
} from '../../../../src/spring/mockito/subjects';
import type { Constructor } from '../../../../src/spring/points/constructors';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { obstacle, type Obstacle } from '../../../../src/spring/safety/obstacle';
import { hasReflectionTestUtils, passingProblem, setUpProblem } from '../../../shared/java/set-up-problems';
import { type Argument, argumentFor } from '../../../shared/java/write-set-up';
import { hasDefault, keepsDefault, type Move } from '../members/moves';
import type { Addition } from '../parameters/signature';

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
  readonly type: TypeSymbol;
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
    const runs = tests.map((one) => runOf(codebase, target, subject, one));
    const inParameters = runs.map((run) => parameterHazard(codebase, target, run)).find(Boolean);
    const hazard = inParameters ?? runs.map((run) => leftoverHazard(codebase, target, run)).find(Boolean);
    if (!hazard || subject.isPrebuilt) {
      needsMutableFields ||=
        subject.isPrebuilt ||
        isAssigned(codebase, subject.field) ||
        tests.some((one) => preparationOf(codebase, one).endsWith('twice'));
      continue;
    }
    const mayReplace = phase.lifted.includes('mockito');
    // One line in one test is better than holding back a base class, and with it the classes of other tests.
    const mayAmend = !inParameters && target.additions.some(({ move }) => move.member.owner !== type);
    const rewrite = phase.canEdit(test.file.path)
      ? rewriteOf(codebase, target, subject, runs[0]!)
      : 'its file may not be changed';
    const cause = `With the @InjectMocks in ${test.name}, ${hazard}`;
    if (!mayReplace && !mayAmend) return held(`${cause}.`);
    if (typeof rewrite === 'string') return held(`${cause}, and the test cannot be rewritten: ${rewrite}.`);
    rewrites.push({ ...rewrite, keepsAnnotation: !mayReplace });
  }
  return { rewrites, needsMutableFields };
}

/** What Mockito does today when it runs one test class. */
interface Run {
  readonly test: TypeSymbol;
  readonly mocks: readonly Mock[];
  /** Empty if it uses a constructor with parameters, after which it fills no fields. */
  readonly today: ReadonlyMap<FieldSymbol, Given>;
}

function runOf(codebase: Codebase, { type, constructor }: Target, subject: Subject, test: TypeSymbol): Run {
  const mocks = mocksFor(codebase, subject, test);
  return { test, mocks, today: constructor.parameters.length === 0 ? givenToFields(codebase, type, mocks) : new Map() };
}

function parameterHazard(codebase: Codebase, target: Target, { test, mocks, today }: Run): string | undefined {
  const { additions } = target;
  const primitive = additions.find((addition) => addition.type.kind === 'primitive');
  if (primitive) return `Mockito could not supply the primitive ${primitive.name}`;
  const defaulted = additions.find(({ move }) => hasDefault(move) && !keepsDefault(move));
  if (defaulted && givenToParameter(codebase, defaulted.type, mocks) === 'nothing') {
    return `null would replace the initial value of ${defaulted.name}`;
  }
  // The second pass fills the fields as it does today.
  if (preparationOf(codebase, test) === 'twice') return undefined;

  for (const { move, type: parameterType } of additions) {
    const name = move.field.name;
    const [was, is] = [today.get(move.field) ?? 'nothing', givenToParameter(codebase, parameterType, mocks)];
    const isSetByTest = was === 'nothing' && target.constructor.parameters.length > 0 && isSetBy(codebase, test, name);
    if ((was !== is || was === 'unsure') && !isSetByTest) {
      return `${name} would get ${describe(is)} in place of ${describe(was)}`;
    }
  }
  return undefined;
}

function leftoverHazard(codebase: Codebase, target: Target, { test, mocks, today }: Run): string | undefined {
  const { type, constructor, additions } = target;
  if (preparationOf(codebase, test) === 'twice') return undefined;

  const moved = new Set(additions.map(({ move }) => move.field));
  const left = [...today].find(([variable, given]) => given !== 'nothing' && !moved.has(variable));
  if (left) return `the field ${left[0].name} would no longer get its mock`;
  const inherited =
    constructor.parameters.length === 0 && givenToLibraryBase(codebase, type, mocks, new Set(today.values()));
  return inherited ? `a library's base class may no longer get the mock ${inherited.field.name}` : undefined;
}

function isSetBy({ program }: Codebase, { file }: TypeSymbol, field: string): boolean {
  return callsNamed(program, ['setField'], [file]).some(({ node }) => stringOf(program, node?.arguments[1]) === field);
}

function describe(given: Given): string {
  return given === 'nothing' ? 'no mock' : given === 'unsure' ? 'any of several mocks' : `the mock ${given.field.name}`;
}

/** The constructor call and field settings that do what Mockito does today, or why there are none. */
function rewriteOf(codebase: Codebase, target: Target, subject: Subject, { mocks, today }: Run): MockRewrite | string {
  const { type, constructor, additions } = target;

  const existing = givenToConstructor(codebase, constructor, mocks);
  const added = additions.map((addition) => ({
    ...addition,
    given: today.get(addition.move.field) ?? ('nothing' as const),
  }));
  const left = [...today].filter(
    ([variable, given]) => given !== 'nothing' && !added.some(({ move }) => move.field === variable),
  );
  const names = [...today.keys()].map(({ name }) => name);
  const lost = added.find(({ move, given }) => given === 'nothing' && hasDefault(move) && !keepsDefault(move));

  const problem =
    setUpProblem(codebase, subject, type, constructor) ??
    [...existing, ...added].map((passed) => passingProblem(codebase, subject, passed)).find(Boolean) ??
    left
      .map(([{ name }, given]) => passingProblem(codebase, subject, { given, type: { kind: 'wildcard' }, name }))
      .find(Boolean);
  if (problem) return problem;
  if (lost) return `it relies on the initial value of ${lost.name}`;
  if (constructor.parameters.length === 0 && givenToLibraryBase(codebase, type, mocks, new Set(today.values()))) {
    return "a library's base class may get a mock";
  }
  if (left.some(([{ name }]) => names.indexOf(name) !== names.lastIndexOf(name))) {
    return 'two of the fields have one name';
  }
  if (left.length > 0 && !hasReflectionTestUtils(codebase, subject.test)) {
    return `it would need spring-test to fill ${left[0]![0].name}`;
  }
  return {
    subject,
    keepsAnnotation: false,
    existing: existing.map(argumentFor),
    added: new Map(added.map((passed) => [passed.move, argumentFor(passed)])),
    fields: new Map(left.map(([{ name }, given]) => [name, given as Mock])),
  };
}
