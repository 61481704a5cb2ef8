import { classesNamedBy, named, nestedIn } from '../../jvm/symbols/annotations';
import type { SourceFile } from '../../jvm/symbols/program';
import type { Annotation, TypeSymbol } from '../../jvm/symbols/symbols';
import { BOOT_APPLICATION, ENTRY_POINTS, IMPORT_AUTO_CONFIGURATION } from '../../libraries/spring/boot';
import { COMPONENT_SCAN, COMPONENT_SCANS, CONFIGURATION, IMPORT } from '../../libraries/spring/framework';
import { BOOT_TEST, CONTEXT_CLASSES, IMPORT_RESOURCE, TEST_COMPONENTS } from '../../libraries/testing/spring-test';
import { stereotypesOf } from '../beans/stereotypes';
import type { Codebase } from '../project/codebase';

/** What a test asks Spring to put together. */
export interface TestContainer {
  readonly test: TypeSymbol;
  /** The test, what it extends and what it is nested in. */
  readonly testClasses: readonly TypeSymbol[];
  /**
   * What it has besides `listed`: the whole application, what some scan or XML file finds, the components of a
   * Spring Boot slice, or nothing.
   */
  readonly reach: 'application' | 'scan' | 'xml' | 'slice' | 'none';
  /** An imported class has its full name as its bean's. Code in one test method lists a class only `sometimes`. */
  readonly listed: ReadonlyMap<TypeSymbol, Listing>;
}

export type Listing = 'imported' | 'registered' | 'sometimes';

export function testContainers(codebase: Codebase): TestContainer[] {
  const { program, hierarchy, libraries } = codebase;
  const isFromSpring = ({ outline }: SourceFile): boolean =>
    outline.imports.some(({ name }) => name.startsWith('org.springframework.'));
  const files = codebase.files.filter((file) => codebase.isTest({ file }));
  const withSpring = new Set(files.filter(isFromSpring).flatMap(({ outline }) => outline.typeNames));
  const roots = program.typesIn(
    files.filter((file) => isFromSpring(file) || file.outline.annotationNames.some((name) => withSpring.has(name))),
  );
  const tests = new Set(
    roots
      .flatMap((type) => [...hierarchy.descendants(type)])
      .flatMap((type) => [type, ...type.nested.filter(({ isInner }) => isInner)]),
  );
  return [...tests]
    .filter(({ isConcrete }) => isConcrete)
    .flatMap((test) => {
      const testClasses = [...hierarchy.ancestry(test)];
      for (let at = test; at.isInner; at = at.outer!) testClasses.push(...hierarchy.ancestry(at.outer!));
      const annotations = testClasses.flatMap((type) => withNested(codebase.annotationsOf(type)));
      const isDeclared =
        annotations.some(
          ({ type }) => libraries.that('startsContainer').mayHave(type) || libraries.that('startsSlice').mayHave(type),
        ) ||
        (stereotypesOf(codebase, test).length === 0 &&
          testClasses.some(({ fields }) =>
            fields.some((field) => field.annotations.some(({ type }) => libraries.that('replacesBean').mayHave(type))),
          ));
      const inCode = test.outer
        ? []
        : testClasses.filter(
            ({ file }) =>
              file.outline.uses.some(({ name }) => CONTEXT_CLASSES.test(name)) || file.mentions('SpringApplication'),
          );
      return isDeclared || inCode.length > 0 ? containerOf(codebase, test, testClasses, annotations, inCode) : [];
    });
}

function withNested(annotations: readonly Annotation[]): Annotation[] {
  return annotations.flatMap((annotation) => [
    annotation,
    ...withNested(nestedIn(annotation, ...annotation.attributes.keys())),
  ]);
}

function containerOf(
  codebase: Codebase,
  test: TypeSymbol,
  testClasses: readonly TypeSymbol[],
  own: readonly Annotation[],
  inCode: readonly TypeSymbol[],
): TestContainer {
  const { program, hierarchy, libraries } = codebase;
  const listed = new Map<TypeSymbol, Listing>();
  const list = (types: readonly TypeSymbol[], how: Listing): void => {
    for (const type of types) if (!listed.has(type)) listed.set(type, how);
  };
  const listAll = (annotations: readonly Annotation[], isSure: boolean): void => {
    for (const annotation of annotations.filter(({ type }) => !libraries.that('replacesBean').mayHave(type))) {
      const how = named([annotation], IMPORT, IMPORT_AUTO_CONFIGURATION) ? 'imported' : 'registered';
      const isListing = how === 'imported' || libraries.that('startsContainer').mayHave(annotation.type);
      list(classesNamedBy([annotation]), isSure && isListing ? how : 'sometimes');
    }
  };
  const nestedComponents = (type: TypeSymbol): TypeSymbol[] =>
    type.nested.filter((one) => stereotypesOf(codebase, one).length > 0);

  listAll(own, true);
  const isExplicit = own.some(
    (one) =>
      libraries.that('startsContainer').mayHave(one.type) &&
      ['classes', 'locations', ...(one.name === BOOT_TEST ? [] : ['value'])].some((key) => one.attributes.has(key)),
  );
  const nested = testClasses.flatMap(nestedComponents);
  list(nested, isExplicit || inCode.length > 0 ? 'sometimes' : 'registered');
  for (const { file } of inCode) {
    const uses = file.outline.uses.filter(({ kind }) => kind === 'class-literal');
    list(
      uses.flatMap(({ name, offset }) => program.source(file).resolveAt(name, offset).declaration ?? []),
      'sometimes',
    );
  }
  const all = [...own];
  for (const [type, how] of listed) {
    if (type.kind !== 'class') continue;
    const annotations = [...hierarchy.lineage(type)].flatMap((one) => withNested(codebase.annotationsOf(one)));
    all.push(...annotations);
    listAll(annotations, how !== 'sometimes');
    list(nestedComponents(type), how === 'sometimes' ? how : 'imported');
  }

  const isConfiguration = (type: TypeSymbol): boolean =>
    !!named(codebase.annotationsOf(type), CONFIGURATION, ...ENTRY_POINTS) &&
    !named(type.annotations, ...TEST_COMPONENTS);
  const findsApplication = !isExplicit && !nested.some(isConfiguration);
  const startsApplication = all.some((one) => one.name === BOOT_APPLICATION && !codebase.isTest(one));
  const isSlice = own.some(({ type }) => libraries.that('startsSlice').mayHave(type));
  const readsXml =
    !!named(all, IMPORT_RESOURCE) ||
    own.some(
      (one) =>
        one.name !== BOOT_TEST &&
        libraries.that('startsContainer').mayHave(one.type) &&
        one.strings('locations', 'value').length > one.classes('value').length,
    ) ||
    inCode.some(({ file }) => file.outline.uses.some(({ name }) => /Xml\w*Context$/.test(name)));
  const scans =
    !!named(all, COMPONENT_SCAN, COMPONENT_SCANS, BOOT_APPLICATION) || inCode.some(({ file }) => file.mentions('scan'));
  const isWhole = startsApplication || (findsApplication && !!named(own, BOOT_TEST));
  const isOpen = findsApplication && listed.size === 0 && inCode.length === 0;
  const reach =
    isSlice && !own.some(({ attributes }) => attributes.has('includeFilters'))
      ? 'slice'
      : isWhole && !isSlice
        ? 'application'
        : readsXml
          ? 'xml'
          : scans || isOpen || isSlice
            ? 'scan'
            : 'none';
  return { test, testClasses, reach, listed };
}
