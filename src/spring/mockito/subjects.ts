import { hasModifier } from '../../java/facts';
import { type Annotation, named } from '../../java/model/annotation';
import type { Declaration } from '../../java/model/declaration';
import { declarationsIn } from '../../java/model/source-index';
import { declarationOf, type JavaType } from '../../java/model/types';
import type { Place } from '../../plan/outcome';
import { groupBy } from '../../support/collections';
import type { Codebase } from '../codebase';
import { instanceVariables, type Variable } from '../points/lombok';
import { markersAmong, placeOf } from '../points/members';

const INJECT_MOCKS = 'org.mockito.InjectMocks';
const SPY = 'org.mockito.Spy';
const MOCK_NAMES = new Set(['Mock', 'Spy', 'MockBean', 'SpyBean', 'MockitoBean', 'MockitoSpyBean']);
export const OPENS_MOCKS = /^(?:initMocks|openMocks)$/;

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

const subjectsByClass = (codebase: Codebase): Map<Declaration | undefined, Subject[]> =>
  groupBy(codebase.once(mockitoSubjects), ({ type }) => declarationOf(type));

export function subjectsOf(codebase: Codebase, type: Declaration): readonly Subject[] {
  return codebase.once(subjectsByClass).get(type) ?? [];
}

export function placeOfSubject({ test, variable }: Subject): Place {
  return placeOf(test, variable.name.text, variable.name.start);
}

/** The mocks that Mockito may inject when it runs `test`, which is the subject's class or extends it. */
export function mocksFor(codebase: Codebase, subject: Subject, test: Declaration): Mock[] {
  const { program, hierarchy } = codebase;
  return [...hierarchy.lineage(test)].flatMap((owner) =>
    owner.facts.fields.flatMap((field) =>
      field.variables.flatMap((variable) => {
        const marker = program.annotations(field, owner).find(({ simpleName }) => MOCK_NAMES.has(simpleName));
        const holdsMock =
          !!variable.initializer && /^(?:\w+\.)*(?:mock|spy)\s*\(/.test(owner.file.slice(variable.initializer));
        if ((!marker && !holdsMock) || variable === subject.variable) return [];
        const mockName = marker?.strings('name')[0] || (holdsMock && !marker ? '' : variable.name.text);
        return [{ owner, field, variable, mockName, type: program.type(variable.type, owner) }];
      }),
    ),
  );
}

/** How often Mockito prepares one instance of a test. From the second time on it only fills non-final fields. */
export type Preparation = 'never' | 'once' | 'twice' | 'perhaps-twice';

export function preparationOf(codebase: Codebase, test: Declaration): Preparation {
  const classes = new Set<Declaration>();
  for (let at: Declaration | undefined = test; at; at = at.isInner ? at.outer : undefined) {
    for (const type of codebase.hierarchy.lineage(at)) classes.add(type);
  }
  const annotations = [...classes].flatMap((type) => codebase.annotationsOf(type));
  const has = (pattern: RegExp): boolean => annotations.some(({ text }) => pattern.test(text));
  const hasRule = [...classes].some(({ facts }) =>
    facts.fields.some((field) => field.type.text.endsWith('MockitoRule') && !hasModifier(field, 'static')),
  );
  const isAutomatic = hasRule || has(/MockitoJUnitRunner|PowerMockRunner|MockitoExtension|MockitoSettings/);
  const isManual = [...codebase.hierarchy.lineage(test)].some(({ file, facts }) =>
    file.tokensIn(facts.body).some(({ text }) => OPENS_MOCKS.test(text)),
  );
  if (isAutomatic && isManual) return 'twice';
  const isUnderSpringBoot = has(
    /^@\w*(?:SpringBootTest|WebMvcTest|Data\w+Test)\b|SpringRunner|SpringExtension|SpringJUnit/,
  );
  const isReused = has(/PER_CLASS/) || test.file.outline.imports.some(({ name }) => name.startsWith('org.testng'));
  if (isAutomatic || isManual) return isReused || isUnderSpringBoot ? 'perhaps-twice' : 'once';
  return 'never';
}
