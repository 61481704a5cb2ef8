import { named } from '../../jvm/symbols/annotations';
import type { Annotation, TypeSymbol } from '../../jvm/symbols/symbols';
import { DEPENDS_ON, FALLBACK, PRIMARY, QUALIFIER, SCOPE } from '../../libraries/spring/framework';
import { PRIORITY } from '../../libraries/standard/injection';
import { INHERITED } from '../../libraries/standard/jdk';
import { flatMap } from '../../support/collections';
import { type Qualifier, qualifiersAmong } from '../points/qualifiers';
import type { Codebase } from '../project/codebase';
import type { Bean } from './bean';

type Traits = Pick<Bean, 'isPrimary' | 'isFallback' | 'isPrototype' | 'dependsOn' | 'tags' | 'priority'>;

/** What the annotations of a class or a `@Bean` method say. `type` is the class of the instance. */
export function traitsOf(codebase: Codebase, own: readonly Annotation[], type: TypeSymbol | undefined): Traits {
  const all = codebase.program.withMeta(own);
  const [scope] = named(all, SCOPE)?.values('value', 'scopeName') ?? [];
  const tags = tagsAmong(codebase, own);
  return {
    isPrimary: !!named(all, PRIMARY),
    isFallback: !!named(all, FALLBACK),
    isPrototype: !!scope && /prototype/i.test(String(scope.constant ?? scope.text)),
    dependsOn:
      named(all, DEPENDS_ON)
        ?.strings('value')
        .flatMap((name) => name ?? []) ?? [],
    tags: type ? shadowing(tags, classTags(codebase, type)) : tags,
    priority: type && priorityOf(codebase, type),
  };
}

function tagsAmong(codebase: Codebase, annotations: readonly Annotation[]): readonly Qualifier[] {
  const direct = qualifiersAmong(codebase, annotations);
  return shadowing(
    direct,
    flatMap(direct, ({ carried }) => carried),
  );
}

/** Spring looks at the first annotation of a type that it finds and no further. */
function shadowing(near: readonly Qualifier[], far: readonly Qualifier[]): readonly Qualifier[] {
  return far.length === 0 ? near : [...near, ...far.filter(({ type }) => !near.some((tag) => tag.type === type))];
}

const inheritedTagCache = (): Map<TypeSymbol, readonly Annotation[]> => new Map();

function classTags(codebase: Codebase, type: TypeSymbol): readonly Qualifier[] {
  const { hierarchy } = codebase;
  const isInherited = ({ name, declaration }: Annotation): boolean =>
    name === QUALIFIER || (!!declaration && !!named(declaration.annotations, INHERITED));
  const visible = hierarchy.inherit(type, codebase.once(inheritedTagCache), (at, above = []) => {
    const own = at.annotations;
    return [...own, ...above.filter((annotation) => isInherited(annotation) && !named(own, annotation.name))];
  });
  return tagsAmong(codebase, visible);
}

const usesPriority = (codebase: Codebase): boolean => codebase.filesUsing(PRIORITY).length > 0;

function priorityOf(codebase: Codebase, type: TypeSymbol): number | undefined {
  if (!codebase.once(usesPriority)) return undefined;
  for (const ancestor of codebase.hierarchy.ancestry(type)) {
    const priority = named(codebase.annotationsOf(ancestor), ...PRIORITY);
    if (!priority || codebase.platformOf(type).ignores(priority)) continue;
    // NaN stands for a value that is not in the source: it may win or lose.
    return Number(priority.values('value')[0]?.constant);
  }
  return undefined;
}
