import { isAssignedAt, isOwnMember } from '../../jvm/java/code/mentions';
import type { VariableFacts } from '../../jvm/java/facts';
import { type Annotation, named } from '../../jvm/java/model/annotation';
import { isAssignable } from '../../jvm/java/model/assignability';
import type { Declaration } from '../../jvm/java/model/declaration';
import { declarationsIn } from '../../jvm/java/model/source-index';
import { declarationOf, erase, type JavaType, ownType } from '../../jvm/java/model/types';
import type { Place } from '../../plan/outcome';
import { append } from '../../support/collections';
import type { Codebase } from '../codebase';
import { instanceVariables, type Variable } from '../points/lombok';
import { markersAmong, placeOf } from '../points/members';
import { opensItself } from './preparation';

const INJECT_MOCKS = 'org.mockito.InjectMocks';
const SPY = 'org.mockito.Spy';
const MOCK_NAMES = new Set(['Mock', 'Spy', 'MockBean', 'SpyBean', 'MockitoBean', 'MockitoSpyBean']);
const NEVER_MOCKED = /^java\.(?:lang|util|time|math|nio)\.[A-Z]|Logger$/;

/** A test's field whose value Mockito creates or fills. */
export interface Subject extends Variable {
  readonly test: Declaration;
  readonly type: JavaType;
  readonly injectMocks?: Annotation;
  readonly spy?: Annotation;
  /** Whether the instance is there before Mockito looks, so that Mockito only fills its fields. */
  readonly isPrebuilt: boolean;
}

export interface Mock extends Variable {
  readonly owner: Declaration;
  /** What Mockito matches with field names. */
  readonly mockName: string;
  /** Whether the field may just as well hold a real object, or nothing yet. */
  readonly isDoubtful?: boolean;
  readonly type: JavaType;
}

export function mockitoSubjects(codebase: Codebase): Subject[] {
  const { program } = codebase;
  return codebase
    .filesUsing([INJECT_MOCKS, SPY])
    .flatMap(declarationsIn)
    .flatMap((test) =>
      instanceVariables(test).flatMap(({ field, variable }) => {
        const annotations = program.annotations(field, test);
        const [injectMocks, spy] = [named(annotations, INJECT_MOCKS), named(annotations, SPY)];
        const isPrebuilt =
          !!variable.initializer ||
          markersAmong(annotations).length > 0 ||
          annotations.some(({ simpleName }) => simpleName.endsWith('Bean'));
        return injectMocks || spy
          ? [{ test, field, variable, type: program.type(variable.type, test), injectMocks, spy, isPrebuilt }]
          : [];
      }),
    );
}

/** A field that the test fills itself may hold any subtype of what it declares. */
function subjectsByClass(codebase: Codebase): Map<Declaration, Subject[]> {
  const byClass = new Map<Declaration, Subject[]>();
  for (const subject of codebase.once(mockitoSubjects)) {
    const { test, type, variable, isPrebuilt } = subject;
    const declared = declarationOf(type);
    const mayBeSubtype = isPrebuilt || isAssignedIn(test, variable);
    const made = mayBeSubtype
      ? test.file.outline.uses.flatMap(({ name }) => codebase.program.typeName(name, test).declaration ?? [])
      : [];
    const subtypes = declared ? [...(mayBeSubtype ? codebase.hierarchy.descendants(declared) : [declared])] : made;
    const fitting = subtypes.filter((one) => isAssignable(codebase.hierarchy, ownType(one), erase(type)) !== 'no');
    for (const one of new Set(fitting)) append(byClass, one, subject);
  }
  return byClass;
}

export function isAssignedIn(test: Declaration, { name }: VariableFacts): boolean {
  const tokens = test.file.tokensIn(test.facts.body);
  return tokens.some(
    ({ text, start }, index) =>
      text === name.text && start !== name.start && isOwnMember(tokens, index) && isAssignedAt(tokens, index),
  );
}

export function subjectsOf(codebase: Codebase, type: Declaration): readonly Subject[] {
  return codebase.once(subjectsByClass).get(type) ?? [];
}

export function placeOfSubject({ test, variable }: Subject): Place {
  return placeOf(test, variable.name.text, variable.name.start);
}

/** The mocks that Mockito may inject when it runs `test`, which is the subject's class or extends it. */
export function mocksFor(codebase: Codebase, subject: Subject, test: Declaration): Mock[] {
  const { program, hierarchy } = codebase;
  // A runner or an extension prepares the test before any of its methods runs.
  const seesAssignments = opensItself(codebase, test);
  return [...hierarchy.lineage(test)].flatMap((owner) =>
    owner.facts.fields.flatMap((field) =>
      field.variables.flatMap((variable): Mock[] => {
        const annotations = program.annotations(field, owner);
        const marker = annotations.find(({ simpleName }) => MOCK_NAMES.has(simpleName));
        const type = program.type(variable.type, owner);
        if (variable === subject.variable) return [];
        if (marker) {
          return [{ owner, field, variable, type, mockName: marker.strings('name')[0] || variable.name.text }];
        }

        // Mockito also takes any other field that holds a mock at that moment.
        const value = variable.initializer ? owner.file.slice(variable.initializer) : '';
        const isMock = /^(?:\w+\.)*(?:<[^(]*>)?(?:mock|spy)\s*\(/.test(value);
        const isComputed =
          (value.includes('(') && !value.startsWith('new ')) || (seesAssignments && isAssignedIn(owner, variable));
        const mayHoldMock =
          isComputed && !named(annotations, INJECT_MOCKS) && type.kind === 'class' && !NEVER_MOCKED.test(type.name);
        return isMock || mayHoldMock ? [{ owner, field, variable, type, mockName: '', isDoubtful: !isMock }] : [];
      }),
    ),
  );
}
