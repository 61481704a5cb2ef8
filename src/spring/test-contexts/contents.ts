import { classesNamedBy, named, nestedIn } from '../../jvm/symbols/annotations';
import type { Annotation, CodeFile, TypeSymbol } from '../../jvm/symbols/symbols';
import type { Listing as Fact } from '../../libraries/libraries';
import { BOOT_APPLICATION, ENTRY_POINTS, IMPORT_AUTO_CONFIGURATION } from '../../libraries/spring/boot';
import { COMPONENT_SCAN, COMPONENT_SCANS, CONFIGURATION, IMPORT } from '../../libraries/spring/framework';
import { BOOT_TEST, IMPORT_RESOURCE, TEST_COMPONENTS } from '../../libraries/testing/spring-test';
import { stereotypesOf } from '../beans/stereotypes';
import type { Codebase } from '../project/codebase';

/** Which classes a test's container is made of. */
export interface Contents {
  readonly listed: ReadonlyMap<TypeSymbol, Listing>;
  /**
   * What it has besides: the whole application, what some scan or XML file finds, the components of a Spring Boot
   * slice, or nothing.
   */
  readonly reach: 'application' | 'scan' | 'xml' | 'slice' | 'none';
}

/** An imported class has its full name as its bean's. Code in one test method lists a class only `sometimes`. */
export type Listing = 'imported' | 'registered' | 'sometimes';

export function hasFact({ libraries }: Codebase, fact: Fact, { type }: Annotation): boolean {
  return libraries.that(fact).mayHave(type);
}

/** With those that they carry, and those in their attributes. */
export function annotationsOn(codebase: Codebase, types: Iterable<TypeSymbol>): Annotation[] {
  const all = [...types].flatMap((type) => codebase.annotationsOf(type));
  for (const annotation of all) all.push(...nestedIn(annotation, ...annotation.attributes.keys()));
  return all;
}

/** `starters` are the files of the test in which code starts a container. */
export function contentsOf(
  codebase: Codebase,
  testClasses: readonly TypeSymbol[],
  starters: readonly CodeFile[],
): Contents {
  const { program, hierarchy } = codebase;
  const listed = new Map<TypeSymbol, Listing>();
  const list = (types: readonly TypeSymbol[], how: Listing): void => {
    for (const type of types) if (!listed.has(type)) listed.set(type, how);
  };
  const listNamedBy = (annotations: readonly Annotation[], isSure: boolean): void => {
    for (const annotation of annotations.filter((one) => !hasFact(codebase, 'replacesBean', one))) {
      list(classesNamedBy([annotation]), isSure ? listingBy(codebase, annotation) : 'sometimes');
    }
  };
  const nestedComponents = (type: TypeSymbol): TypeSymbol[] =>
    type.nested.filter((one) => stereotypesOf(codebase, one).length > 0);

  const own = annotationsOn(codebase, testClasses);
  const nested = testClasses.flatMap(nestedComponents);
  const isExplicit = starters.length > 0 || own.some((one) => namesConfiguration(codebase, one));
  listNamedBy(own, true);
  list(nested, isExplicit ? 'sometimes' : 'registered');
  for (const file of starters) {
    const literals = file.outline.uses.filter(({ kind }) => kind === 'class-literal');
    list(
      literals.flatMap(({ name, offset }) => program.source(file).resolveAt(name, offset).declaration ?? []),
      'sometimes',
    );
  }
  const all = [...own];
  for (const [type, how] of listed) {
    const annotations = type.kind === 'class' ? annotationsOn(codebase, hierarchy.lineage(type)) : [];
    all.push(...annotations);
    listNamedBy(annotations, how !== 'sometimes');
    list(nestedComponents(type), how === 'sometimes' ? how : 'imported');
  }
  const isConfiguration = (type: TypeSymbol): boolean =>
    !!named(codebase.annotationsOf(type), CONFIGURATION, ...ENTRY_POINTS) &&
    !named(type.annotations, ...TEST_COMPONENTS);
  const isConfigured = isExplicit || nested.some(isConfiguration);
  return { listed, reach: reachOf(codebase, { own, all, starters, isConfigured }) };
}

function listingBy(codebase: Codebase, annotation: Annotation): Listing {
  if (named([annotation], IMPORT, IMPORT_AUTO_CONFIGURATION)) return 'imported';
  return hasFact(codebase, 'startsContainer', annotation) ? 'registered' : 'sometimes';
}

/** The `value` of `@SpringBootTest` has properties, where the other annotations have classes or files. */
function namesConfiguration(codebase: Codebase, annotation: Annotation): boolean {
  const keys = ['classes', 'locations', ...(annotation.name === BOOT_TEST ? [] : ['value'])];
  return hasFact(codebase, 'startsContainer', annotation) && keys.some((key) => annotation.attributes.has(key));
}

interface Declaration {
  /** The annotations of the test, and those together with the listed classes'. */
  readonly own: readonly Annotation[];
  readonly all: readonly Annotation[];
  readonly starters: readonly CodeFile[];
  /** Whether it says what to start from. Otherwise Spring looks for the application, or for an XML file. */
  readonly isConfigured: boolean;
}

function reachOf(codebase: Codebase, { own, all, starters, isConfigured }: Declaration): Contents['reach'] {
  const slice = own.find((one) => hasFact(codebase, 'startsSlice', one));
  if (slice) return slice.attributes.has('includeFilters') ? 'scan' : 'slice';
  const listsApplication = all.some((one) => one.name === BOOT_APPLICATION && !codebase.isTest(one));
  if (listsApplication || (!isConfigured && named(own, BOOT_TEST))) return 'application';

  const namesFiles = (one: Annotation): boolean =>
    namesConfiguration(codebase, one) && one.classes('value', 'classes').length === 0;
  const loadsXml = ({ outline }: CodeFile): boolean => outline.uses.some(({ name }) => /Xml\w*Context$/.test(name));
  if (named(all, IMPORT_RESOURCE) || own.some(namesFiles) || starters.some(loadsXml)) return 'xml';
  const scans =
    named(all, COMPONENT_SCAN, COMPONENT_SCANS, BOOT_APPLICATION) ?? starters.find((file) => file.mentions('scan'));
  return scans || (!isConfigured && !named(own, IMPORT)) ? 'scan' : 'none';
}
