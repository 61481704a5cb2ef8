import { classesNamedBy, named } from '../../jvm/symbols/annotations';
import { hasWord, simpleName } from '../../jvm/symbols/names';
import type { SourceFile } from '../../jvm/symbols/program';
import type { TypeName, TypeSymbol } from '../../jvm/symbols/symbols';
import { declarationOf, partsOf } from '../../jvm/symbols/types';
import { PRIMARY } from '../../libraries/spring/framework';
import { groupBy, unique } from '../../support/collections';
import { constructorsUsedBySpring } from '../points/constructors';
import { injectedMembers, membersOf } from '../points/members';
import type { Codebase } from '../project/codebase';
import { locateWord, type OpaqueSource, opaqueSources, typesMentionedIn } from '../project/opaque-sources';
import { type Bean, makeBean } from './bean';
import { openQuestion } from './conditions';
import { possibleBeanOf, registeredBeans, registersUnknownClasses, startingClasses } from './registered-beans';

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
  const mayBeBean = (type: TypeSymbol): boolean =>
    type.isConcrete || codebase.hierarchy.subtypes(type).length === 0 || isAnonymouslyImplemented(codebase, type);
  const unaccounted = unique([
    ...withPoints,
    ...annotatedByLibraries(codebase),
    ...startingClasses(codebase),
    ...known.flatMap(({ origin, mayUse }) => (origin === 'proxy' ? mayUse.filter(({ isConcrete }) => isConcrete) : [])),
    ...codebase.annotatedTypes(PRIMARY).map(({ type }) => type),
    ...unnamedImplementations(codebase, [...accounted, ...withPoints]),
  ]).filter(
    (type) =>
      !accounted.has(type) &&
      (withPoints.has(type) || !declared.has(type)) &&
      isMain(type.file.path) &&
      mayBeBean(type),
  );

  const beans = [
    ...unaccounted.map((type) =>
      possibleBeanOf(type, () => type.location, {
        classes: type.kind === 'interface' ? [] : [type],
        mayBePrimary: !!named(codebase.annotationsOf(type), PRIMARY) || hasUnreadAnnotation(codebase, type),
        mayUse: type.isConcrete ? [] : classesNamedBy(type.annotations),
      }),
    ),
    ...registeredBeans(codebase),
    ...codebase
      .once(opaqueSources)
      .filter(({ path }) => isMain(path))
      .flatMap((source) => declaredIn(codebase, source)),
  ];
  return [...groupBy(beans, ({ id }) => id).values()].map((same) => ({
    ...same[0]!,
    mayBePrimary: same.some((bean) => bean.mayBePrimary),
  }));
}

function mayMarkBeans({ libraries, setup }: Codebase, annotation: TypeName): boolean {
  return (
    !annotation.declaration && !libraries.that('neverRegisters').has(annotation) && !setup.isModelled(annotation.name)
  );
}

/** Without its jar, an annotation may carry any other. */
export function hasUnreadAnnotation(codebase: Codebase, type: TypeSymbol): boolean {
  return codebase
    .annotationsOf(type)
    .some((one) => mayMarkBeans(codebase, one.type) && !codebase.program.classOf(one.type));
}

/** A library may register whatever carries an annotation of its own. */
function annotatedByLibraries(codebase: Codebase): TypeSymbol[] {
  const { program } = codebase;
  const mayRegister = (type: TypeName): boolean => mayMarkBeans(codebase, type);
  const mayMark = (type: TypeName): boolean =>
    type.declaration
      ? codebase.annotationsOf(type.declaration).some((meta) => mayRegister(meta.type))
      : mayRegister(type);
  const mayHave = (file: SourceFile): boolean =>
    file.outline.typeAnnotationNames.some((written) => mayMark(program.resolveTopLevel(written, file))) &&
    !codebase.isTest({ file });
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
function unnamedImplementations(codebase: Codebase, askers: readonly TypeSymbol[]): TypeSymbol[] {
  if (!codebase.once(registersUnknownClasses)) return [];
  // Parameters count too, so that the answer stays the same when a member moves.
  const asked = askers
    .flatMap((type) => [
      ...membersOf(codebase, type).flatMap(({ points }) => points.map(({ variable }) => variable)),
      ...constructorsUsedBySpring(codebase, type).flatMap(({ parameters }) =>
        parameters.map(({ variable }) => variable),
      ),
    ])
    .flatMap(({ type }) => partsOf(type).flatMap((part) => declarationOf(part) ?? []));
  return unique(asked).flatMap((type) =>
    [...codebase.hierarchy.descendants(type)].filter((one) =>
      one.isConcrete ? !one.isInner : isAnonymouslyImplemented(codebase, one),
    ),
  );
}

function isAnonymouslyImplemented(codebase: Codebase, type: TypeSymbol): boolean {
  return codebase.program.usesOf(type.name).some((use) => use.kind === 'new' && !codebase.isTest(use));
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
    possibleBeanOf(type, () => locateWord(source, type.name), { path, mayUse, mayBePrimary }),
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
