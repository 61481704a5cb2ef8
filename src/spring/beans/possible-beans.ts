import { typesCreatedIn, type Usage } from '../../jvm/bodies/usages';
import { classesNamedBy, named } from '../../jvm/symbols/annotations';
import { hasWord, simpleName } from '../../jvm/symbols/names';
import type { SourceFile } from '../../jvm/symbols/program';
import type { Call, CodeFile, TypeName, TypeSymbol } from '../../jvm/symbols/symbols';
import { declarationOf, ownType } from '../../jvm/symbols/types';
import { BEAN_SCANNER, MAKES_PRIMARY, PRIMARY } from '../../libraries/spring/framework';
import type { Location } from '../../plan/outcome';
import { groupBy, unique } from '../../support/collections';
import { injectedMembers, liveMembers } from '../points/members';
import type { Codebase } from '../project/codebase';
import { callsThat } from '../project/library-calls';
import { locateWord, type OpaqueSource, opaqueSources, typesMentionedIn } from '../project/opaque-sources';
import { type Bean, makeBean } from './bean';
import { openQuestion } from './conditions';
import { componentScans } from './scans';

const SUPERTYPES = /\b(?:class|object|record)\s[^{;]*/g;
/**
 * Beans that may exist although no declaration that we understand says so. Leaving them out would hide
 * the cycles through them and the names that they answer to.
 */
export function possibleBeans(codebase: Codebase, known: readonly Bean[]): Bean[] {
  const isMain = (path: string): boolean => !codebase.setup.isTest(path);
  const accounted = codebase.hierarchy.withSuperclasses(known.flatMap(({ classes }) => classes));
  const withPoints = new Set([...codebase.once(injectedMembers).keys()].filter((type) => isMain(type.file.path)));
  for (const type of withPoints) for (const heir of codebase.hierarchy.subclasses(type)) withPoints.add(heir);
  const declared = new Set(known.map(({ type }) => declarationOf(type)));
  // Something else must write the subclass of an abstract class that has none.
  const mayBeBean = (type: TypeSymbol): boolean => type.isConcrete || codebase.hierarchy.subtypes(type).length === 0;
  const unaccounted = unique([
    ...withPoints,
    ...annotatedByLibraries(codebase),
    ...unnamedImplementations(codebase),
  ]).filter(
    (type) =>
      !accounted.has(type) &&
      (withPoints.has(type) || !declared.has(type)) &&
      isMain(type.file.path) &&
      mayBeBean(type),
  );

  return [
    ...unaccounted.map((type) =>
      possibleBean(type, () => type.location, {
        classes: type.kind === 'interface' ? [] : [type],
        mayBePrimary: !!named(codebase.annotationsOf(type), PRIMARY),
        mayUse: type.isConcrete ? [] : classesNamedBy(type.annotations),
      }),
    ),
    ...registeredByCode(codebase),
    ...codebase
      .once(opaqueSources)
      .filter(({ path }) => isMain(path))
      .flatMap((source) => declaredIn(codebase, source)),
  ];
}

function possibleBean(type: TypeSymbol, locate: () => Location, parts: Partial<Bean> & { path?: string }): Bean {
  const path = parts.path ?? type.file.path;
  const id = `${type.fullName} from ${path}`;
  const conditions = [openQuestion(`${type.name} is registered`, id)];
  return makeBean({
    id,
    origin: 'possible',
    names: [],
    namesAreKnown: false,
    type: ownType(type),
    path,
    locate,
    conditions,
    ...parts,
  });
}

function registeredByCode(codebase: Codebase): Bean[] {
  const { program } = codebase;
  return [...codebase.once(registrations)].flatMap(([file, [first]]) => {
    const types = file.outline.uses.flatMap(
      ({ name, offset }) => program.source(file).resolveAt(name, offset).declaration ?? [],
    );
    const locate = (): Location => file.locate(first!.offset);
    const mayBePrimary = [...MAKES_PRIMARY, 'primary', simpleName(PRIMARY)].some((word) => file.mentions(word));
    return unique(types)
      .filter((type) => type.file !== file && type.kind !== 'annotation')
      .map((type) =>
        possibleBean(type, locate, { path: file.path, mayBePrimary, classes: type.isConcrete ? [type] : [] }),
      );
  });
}

/** The calls that register beans, by their files. */
export function registrations(codebase: Codebase): Map<CodeFile, Usage<Call>[]> {
  return groupBy(
    callsThat(codebase, 'registersBeans').filter((call) => !codebase.isTest(call)),
    ({ file }) => file,
  );
}

/** A library may register whatever carries an annotation of its own. */
function annotatedByLibraries(codebase: Codebase): TypeSymbol[] {
  const { program, libraries } = codebase;
  const mayRegister = (type: TypeName): boolean =>
    !type.declaration && !libraries.that('neverRegisters').has(type) && !codebase.setup.isModelled(type.name);
  const mayHave = (file: SourceFile): boolean =>
    !codebase.isTest({ file }) &&
    file.outline.typeAnnotationNames.some((written) => {
      const type = program.source(file).resolve(written);
      return type.declaration
        ? codebase.annotationsOf(type.declaration).some((meta) => mayRegister(meta.type))
        : mayRegister(type);
    });
  return program
    .typesIn(codebase.files.filter(mayHave))
    .filter(
      (type) =>
        type.kind !== 'annotation' &&
        type.kind !== 'enum' &&
        codebase.annotationsOf(type).some((one) => mayRegister(one.type)),
    );
}

/** Where code or a filter registers classes that it does not name, any implementation of a point's type may be one. */
function unnamedImplementations(codebase: Codebase): TypeSymbol[] {
  const namesItsClass = ({ body }: Usage<Call>): boolean =>
    typesCreatedIn(codebase.program, body).some(({ declaration }) => declaration) ||
    body.nodes.some(({ kind }) => kind === 'class-literal');
  const isOpen =
    ![...codebase.once(registrations).values()].flat().every(namesItsClass) ||
    codebase.once(componentScans).some(({ includesUnknown }) => includesUnknown) ||
    codebase.program.filesMentioning(BEAN_SCANNER).some((file) => !codebase.isTest({ file }));
  if (!isOpen) return [];
  const asked = liveMembers(codebase).flatMap(({ points }) =>
    points.flatMap(({ request }) => declarationOf(request.type) ?? []),
  );
  return unique(asked).flatMap((type) =>
    [...codebase.hierarchy.descendants(type)].filter(({ isConcrete, isInner }) => isConcrete && !isInner),
  );
}

/** A bean of each project type that the file's classes extend or, if it has `@Bean` methods, that it mentions. */
function declaredIn(codebase: Codebase, source: OpaqueSource): Bean[] {
  const { path, text, mentioned } = source;
  const hasBeanMethods = /@(?:[\w.]+\.)?Bean\b/.test(text);
  if (!text.includes('@')) return [];
  // Any annotation may be a stereotype, and one of the project's own may carry @Primary.
  const mayBePrimary = hasWord(text, simpleName(PRIMARY)) || [...mentioned].some(({ kind }) => kind === 'annotation');
  const headers = (text.match(SUPERTYPES) ?? []).join(' ').replace(/\([^)]*\)/g, '');
  const mayUse = [...mentioned];
  const provided = hasBeanMethods ? mayUse : [...typesMentionedIn(codebase, headers)];
  const beans = provided.map((type) =>
    possibleBean(type, () => locateWord(source, type.name), { path, mayUse, mayBePrimary }),
  );
  // Its own classes are library types to the rest of the project, but a cycle can still run through them.
  const ownClasses = [...headers.matchAll(/\b(?:class|object|record)\s+([\w$]+)/g)].map(([, name]) =>
    makeBean({
      id: `${name} from ${path}`,
      origin: 'possible',
      names: [],
      type: { kind: 'class', name: `?.${name}`, isGuess: true, arguments: [] },
      path,
      locate: () => locateWord(source, name!),
      conditions: [openQuestion(`${name} is registered`, `${name} from ${path}`)],
      mayUse,
    }),
  );
  return [...beans, ...ownClasses];
}
