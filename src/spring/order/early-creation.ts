import { hasRead, isCompared } from '../../jvm/bodies/usages';
import { named } from '../../jvm/symbols/annotations';
import { fieldNamedIn, hasModifier } from '../../jvm/symbols/declared';
import { simpleName } from '../../jvm/symbols/names';
import type { Answer, JvmType, TypeName, TypeSymbol } from '../../jvm/symbols/symbols';
import { BEAN } from '../../libraries/spring/framework';
import { BEAN_POST_PROCESSOR, PRIORITY_ORDERED } from '../../libraries/spring/life-cycle';
import { Memo } from '../../support/memo';
import type { Bean } from '../beans/bean';
import { constructorsOf } from '../points/constructors';
import { membersOf } from '../points/members';
import type { Codebase } from '../project/codebase';
import { obstacle, type Obstacle } from '../safety/obstacle';
import { type DependencyGraph, dependencyGraphs } from '../wiring/dependency-graph';
import { type Holder, isBean } from '../wiring/injections';
import { UNSEEN_BEAN } from '../wiring/library-links';
import { ANY_BEAN, beansAskedFor } from '../wiring/lookups-in-code';
import { askedIn, framesOf, isUsedAtOnce } from '../wiring/start-up-reach';

/** The library types that a type extends, and that may be a post-processor or a factory bean for all that we know. */
export function unknownRoles({ hierarchy, libraries }: Codebase, type: JvmType): TypeName[] {
  const unread = type.kind === 'class' ? hierarchy.unreadAncestors(type) : [];
  return unread.filter(
    (ancestor) => !libraries.that('createdInTurn').has(ancestor) || BEAN_POST_PROCESSOR.test(ancestor.name),
  );
}

/** Whether Spring creates a bean that is declared with this type before it can inject anything. */
function isEarlyType(codebase: Codebase, type: JvmType): Answer {
  const { hierarchy, libraries, program } = codebase;
  const ancestors = type.kind === 'class' ? hierarchy.libraryAncestors(type) : [];
  if (ancestors.some((ancestor) => libraries.that('createdEarly').mayHave(ancestor))) return 'yes';
  const names = ancestors.map(({ name }) => simpleName(name));
  if (names.includes(simpleName(PRIORITY_ORDERED)) && names.some((name) => BEAN_POST_PROCESSOR.test(name))) {
    return 'yes';
  }
  // A configuration class inherits the @Bean methods of a library's.
  const inherited = (type.kind === 'class' && type.declaration ? ancestors : [])
    .flatMap((ancestor) => program.classOf(ancestor)?.methods ?? [])
    .filter((method) => named(method.annotations, BEAN) && !hasModifier(method, 'static'));
  if (inherited.some(({ returnType }) => isEarlyType(codebase, returnType) === 'yes')) return 'yes';
  return unknownRoles(codebase, type).length > 0 ? 'maybe' : 'no';
}

interface EarlyClasses {
  /** Each with the post-processor that needs it so early. */
  readonly certain: Map<TypeSymbol, Bean>;
  readonly possible: Map<TypeSymbol, Bean>;
}

function earlyClasses(codebase: Codebase): EarlyClasses {
  const classes: EarlyClasses = { certain: new Map(), possible: new Map() };
  const isEarly = new Memo((type: JvmType) => isEarlyType(codebase, type));
  const isAutowired = ({ origin, classes }: Bean): boolean =>
    origin === 'class' && classes.some((type) => takesParameters(codebase, type));
  for (const graph of codebase.once(dependencyGraphs)) {
    const { beans } = graph.wiring.application;
    const [certain, possible] = [new Map<Holder, Bean>(), new Map<Holder, Bean>()];
    for (const bean of beans) {
      const answer = isEarly.get(bean.type);
      if (answer === 'yes') certain.set(bean, bean);
      else if (answer === 'maybe' && !isAutowired(bean)) possible.set(bean, bean);
    }
    for (const [holder, cause] of certain) {
      const asked = askedIn(codebase, framesOf(codebase, holder));
      const started = [...neededFirst(graph, holder), ...beansAskedFor(graph.wiring.application, asked)];
      for (const next of started) if (!certain.has(next)) certain.set(next, cause);
      for (const bean of asked.includes(ANY_BEAN) ? beans : []) possible.set(bean, cause);
    }
    for (const [holder, cause] of possible) {
      for (const next of neededFirst(graph, holder)) if (!possible.has(next)) possible.set(next, cause);
    }
    for (const [holders, found] of [
      [certain, classes.certain],
      [possible, classes.possible],
    ] as const) {
      for (const [holder, cause] of holders) {
        for (const type of isBean(holder) ? holder.classes : []) found.set(type, cause);
      }
    }
  }
  return classes;
}

/** What creating a holder starts even where no member is filled. */
function neededFirst(graph: DependencyGraph, holder: Holder): Holder[] {
  const edges = graph.edgesFrom(holder);
  const isGuess = edges.length >= graph.wiring.application.beans.length - 1;
  return edges
    .filter(({ isEarly, injection, isByCode }) => (isByCode ? isEarly && !isGuess : isEarly || !injection))
    .filter(({ to }) => to !== UNSEEN_BEAN)
    .map(({ to }) => to);
}

/** Set if Spring may create the class when it can neither fill its members nor choose its constructor. */
export function earlyCreationObstacle(codebase: Codebase, type: TypeSymbol): Obstacle | undefined {
  const { certain, possible } = codebase.once(earlyClasses);
  const cause = certain.get(type);
  if (cause) {
    const message = `Spring creates ${type.name} for a post-processor, before it can inject anything.`;
    return obstacle('created-early', message, cause.locate?.());
  }
  const suspect = possible.get(type);
  if (!suspect || isShownToBeFilled(codebase, type, suspect)) return undefined;
  const [unknown] = unknownRoles(codebase, suspect.type);
  const why = unknown
    ? `${simpleName(unknown.name)} may be a post-processor, for which Spring would create ${type.name}`
    : `A post-processor looks up beans that it does not name, and may create ${type.name}`;
  return obstacle(
    'created-early',
    `${why} before it can inject anything. Nothing shows that its members are filled today.`,
    suspect.locate?.(),
  );
}

/** The members of a class that is created early stay null. The application works, so code that relies on one rules that out. */
function isShownToBeFilled(codebase: Codebase, type: TypeSymbol, suspect: Bean): boolean {
  if (takesParameters(codebase, type)) return true;
  const isLikely = unknownRoles(codebase, suspect.type).some(({ name }) => BEAN_POST_PROCESSOR.test(name));
  const reliesOn = (owner: TypeSymbol, name: string | undefined): boolean => {
    const field = name === undefined ? undefined : fieldNamedIn([owner], name);
    const { program } = codebase;
    return !!field && hasRead(program, field, (read) => !isLikely || isUsedAtOnce(read)) && !isCompared(program, field);
  };
  return [...codebase.hierarchy.lineage(type)].some((owner) =>
    membersOf(codebase, owner).some(({ points }) => points.some(({ storedIn }) => reliesOn(owner, storedIn))),
  );
}

/** Such a class could not be created that early. */
function takesParameters(codebase: Codebase, type: TypeSymbol): boolean {
  return constructorsOf(codebase, type).every(({ parameters }) => parameters.length > 0);
}
