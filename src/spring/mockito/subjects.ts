import { callsIn, writesOf } from '../../jvm/bodies/usages';
import { named } from '../../jvm/symbols/annotations';
import { isAssignable } from '../../jvm/symbols/assignability';
import { instanceFields } from '../../jvm/symbols/declared';
import type { Program } from '../../jvm/symbols/program';
import type { Annotation, CodeNode, FieldSymbol, JvmType, TypeSymbol } from '../../jvm/symbols/symbols';
import { declarationOf, erase, ownType } from '../../jvm/symbols/types';
import { NameSet } from '../../libraries/name-set';
import { INJECT_MOCKS, MAKES_MOCK, SPY } from '../../libraries/testing/mockito';
import type { Place } from '../../plan/outcome';
import { append } from '../../support/collections';
import { markersAmong, placeOf } from '../points/members';
import type { Codebase } from '../project/codebase';
import { opensItself } from './preparation';

export const MOCKING = new NameSet(MAKES_MOCK);
const NEVER_MOCKED = /^java\.(?:lang|util|time|math|nio)\.[A-Z]|Logger$/;

/** A test's field whose value Mockito creates or fills. */
export interface Subject {
  readonly field: FieldSymbol;
  readonly test: TypeSymbol;
  readonly type: JvmType;
  readonly injectMocks?: Annotation;
  readonly spy?: Annotation;
  /** Whether the instance is there before Mockito looks, so that Mockito only fills its fields. */
  readonly isPrebuilt: boolean;
}

export interface Mock {
  readonly field: FieldSymbol;
  /** What Mockito matches with field names. */
  readonly mockName: string;
  /** Whether the field may just as well hold a real object, or nothing yet. */
  readonly isDoubtful?: boolean;
  readonly type: JvmType;
}

export function mockitoSubjects(codebase: Codebase): Subject[] {
  return codebase.typesUsing([INJECT_MOCKS, SPY]).flatMap((test) =>
    instanceFields(test).flatMap((field) => {
      const annotations = field.annotations;
      const [injectMocks, spy] = [named(annotations, INJECT_MOCKS), named(annotations, SPY)];
      const isPrebuilt =
        !!field.initializer ||
        markersAmong(annotations).length > 0 ||
        annotations.some(({ simpleName }) => simpleName.endsWith('Bean'));
      return injectMocks || spy ? [{ test, field, type: field.type, injectMocks, spy, isPrebuilt }] : [];
    }),
  );
}

/** The subjects that may hold a class: as their declared type or, if the test fills them itself, as a subtype of it. */
function subjectsByClass(codebase: Codebase): Map<TypeSymbol, Subject[]> {
  const byClass = new Map<TypeSymbol, Subject[]>();
  for (const subject of codebase.once(mockitoSubjects)) {
    const { test, type } = subject;
    const declared = declarationOf(type);
    const subtypes = declared
      ? [...codebase.hierarchy.descendants(declared)]
      : test.file.outline.uses.flatMap(
          ({ name, offset }) => codebase.program.source(test.file).resolveAt(name, offset).declaration ?? [],
        );
    const fitting = subtypes.filter((one) => isAssignable(codebase.hierarchy, ownType(one), erase(type)) !== 'no');
    for (const one of new Set(fitting)) append(byClass, one, subject);
  }
  return byClass;
}

export function isAssigned({ program }: Codebase, field: FieldSymbol): boolean {
  return writesOf(program, field).length > 0;
}

export function subjectsOf(codebase: Codebase, type: TypeSymbol): readonly Subject[] {
  return (codebase.once(subjectsByClass).get(type) ?? []).filter(
    (subject) => declarationOf(subject.type) === type || subject.isPrebuilt || isAssigned(codebase, subject.field),
  );
}

export function placeOfSubject({ test, field }: Subject): Place {
  return placeOf(test, field.name, field.offset);
}

/** The mocks that Mockito may inject when it runs `test`, which is the subject's class or extends it. */
export function mocksFor(codebase: Codebase, subject: Subject, test: TypeSymbol): Mock[] {
  const { program, hierarchy, libraries } = codebase;
  // A runner or an extension prepares the test before any of its methods runs.
  const seesAssignments = opensItself(codebase, test);
  const fields = [...hierarchy.lineage(test)].flatMap((owner) => owner.fields);
  return fields.flatMap((field): Mock[] => {
    const { annotations, type, initializer } = field;
    const marker = annotations.find((annotation) => libraries.that('mockAnnotations').mayHave(annotation.type));
    if (field === subject.field) return [];
    if (marker) return [{ field, type, mockName: marker.strings('name')[0] || field.name }];

    // Mockito also takes any other field that holds a mock at that moment.
    const value = initializer?.statements[0];
    if (value?.kind === 'call' && MOCKING.isCalled(program, value) === 'yes') return [{ field, type, mockName: '' }];
    if (named(annotations, INJECT_MOCKS) || type.kind !== 'class' || NEVER_MOCKED.test(type.name)) return [];
    const isComputed =
      (!!initializer && value?.kind !== 'new' && (!initializer.isKnown || callsIn(initializer).length > 0)) ||
      (seesAssignments && isAssigned(codebase, field));
    return isComputed ? [{ field, type, mockName: '', isDoubtful: true }] : [];
  });
}

/** The class in `mock(Orders.class)`. */
export function mockedType(program: Program, node: CodeNode): JvmType | undefined {
  const [given] =
    node.kind === 'call' && node.name === 'mock' && MOCKING.isCalled(program, node) === 'yes' ? node.arguments : [];
  return given?.kind === 'class-literal' ? given.type : undefined;
}
