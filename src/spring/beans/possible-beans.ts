import type { TypeSymbol } from '../../jvm/symbols/symbols';
import { ownType } from '../../jvm/symbols/types';
import type { Location } from '../../plan/outcome';
import { groupBy, unique } from '../../support/collections';
import { injectedMembers } from '../points/members';
import type { Codebase } from '../project/codebase';
import { callsThat } from '../project/library-calls';
import {
  beanAnnotations,
  locateWord,
  type OpaqueSource,
  opaqueSources,
  typesMentionedIn,
} from '../project/opaque-sources';
import { type Bean, makeBean } from './bean';
import { openQuestion } from './conditions';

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
  const unaccounted = [...withPoints].filter(
    (type) => type.isConcrete && !accounted.has(type) && isMain(type.file.path),
  );

  return [
    ...unaccounted.map((type) => possibleBean(type, () => type.location, { classes: [type] })),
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
  const calls = callsThat(codebase, 'registersBeans').filter((call) => !codebase.isTest(call));
  return [...groupBy(calls, ({ file }) => file)].flatMap(([file, [first]]) => {
    const types = file.outline.uses.flatMap(
      ({ name, offset }) => program.source(file).resolveAt(name, offset).declaration ?? [],
    );
    const locate = (): Location => file.locate(first!.offset);
    return unique(types)
      .filter((type) => type.file !== file && type.kind !== 'annotation')
      .map((type) => possibleBean(type, locate, { path: file.path, classes: type.isConcrete ? [type] : [] }));
  });
}

/** A bean of each project type that the file's classes extend or, if it has `@Bean` methods, that it mentions. */
function declaredIn(codebase: Codebase, source: OpaqueSource): Bean[] {
  const { path, text, mentioned } = source;
  const hasBeanMethods = /@(?:[\w.]+\.)?Bean\b/.test(text);
  const isAnnotated = (name: string): boolean => new RegExp(`@(?:[\\w.]+\\.)?${name}\\b`).test(text);
  if (!beanAnnotations(codebase).some(isAnnotated)) return [];
  const headers = (text.match(SUPERTYPES) ?? []).join(' ').replace(/\([^)]*\)/g, '');
  const mayUse = [...mentioned];
  const provided = hasBeanMethods ? mayUse : [...typesMentionedIn(codebase, headers)];
  const beans = provided.map((type) => possibleBean(type, () => locateWord(source, type.name), { path, mayUse }));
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
