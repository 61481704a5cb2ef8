import type { CodemodOptions } from '../../../../src/config/options';
import { constructorCall } from '../../../../src/jvm/bodies/statements';
import type { TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import { constructorsOf } from '../../../../src/spring/points/constructors';
import { type InjectedMember, membersOf } from '../../../../src/spring/points/members';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { obstacle, type Obstacle } from '../../../../src/spring/safety/obstacle';
import type { Candidates } from '../members/candidates';
import type { ClassPlan, ClassPlanner, HeldMoves } from './class-plan';

/** The plans of a base class and all its subclasses, which land together. Superclasses come first. */
export interface FamilyPlan {
  readonly classes: ReadonlyMap<TypeSymbol, ClassPlan>;
  /** The members of base classes that would make the subclasses' constructors too long. */
  readonly overLimit: ReadonlyMap<InjectedMember, Obstacle>;
}

/** Plans the classes from `root` down, holding back members until every class can take what is left. */
export function planFamily(
  codebase: Codebase,
  root: TypeSymbol,
  planner: ClassPlanner,
  candidates: Candidates,
  options: CodemodOptions,
): FamilyPlan {
  for (;;) {
    const classes = new Map<TypeSymbol, ClassPlan>();
    const overLimit = new Map<InjectedMember, Obstacle>();
    const holds: HeldMoves[] = [];
    const queue = [root];
    for (const type of queue) {
      const subclasses = codebase.hierarchy.subclasses(type);
      const inherited = classes.get(codebase.hierarchy.superclass(type)!)?.additions ?? [];
      let own = membersOf(codebase, type)
        .flatMap((member) => candidates.movesOf(member))
        .sort((left, right) => left.field.offset - right.field.offset);
      const passedOn =
        subclasses.length > 0 && own.length > 0 ? forwardedToday(codebase, type) + inherited.length + own.length : 0;
      if (passedOn > options.maxInherited) {
        const message = `Each subclass of ${type.name} would have to pass on ${passedOn} parameters, and the limit is ${options.maxInherited}.`;
        for (const { member } of own) overLimit.set(member, obstacle('base-class-limit', message));
        own = [];
      }
      const plan = inherited.length + own.length > 0 ? planner.plan(type, inherited, own) : undefined;
      if (Array.isArray(plan)) holds.push(...plan);
      else {
        if (plan) classes.set(type, plan);
        for (const subclass of subclasses) queue.push(subclass);
      }
    }
    if (holds.length === 0) return { classes, overLimit };
    hold(holds, candidates);
  }
}

/** What a class already passes on counts too. Otherwise each run would add its share again. */
function forwardedToday(codebase: Codebase, type: TypeSymbol): number {
  const body = constructorsOf(codebase, type)[0]?.written?.body;
  const call = body && codebase.hierarchy.superclass(type) && constructorCall(body, 'super-call');
  return call ? call.arguments.length : 0;
}

/** Inherited members go first, since a class may manage its own once it is rid of them. */
function hold(holds: readonly HeldMoves[], candidates: Candidates): void {
  const isInherited = ({ type, moves }: HeldMoves): boolean => moves.some(({ member }) => member.owner !== type);
  const inherited = holds.filter(isInherited);
  for (const { type, moves, reason } of inherited.length > 0 ? inherited : holds) {
    for (const { member } of moves) {
      if (member.owner !== type) candidates.hold(member, becauseOfSubclass(type, reason));
      else if (inherited.length === 0) candidates.hold(member, reason);
    }
  }
}

/** These say what to do about them, wherever they arise. */
const OWN_REMEDY: readonly Obstacle['code'][] = [
  'mockito',
  'library-bean',
  'excluded-file',
  'broken-file',
  'parameter-limit',
];

function becauseOfSubclass(type: TypeSymbol, reason: Obstacle): Obstacle {
  const code = OWN_REMEDY.includes(reason.code) ? reason.code : 'subclass';
  return obstacle(
    code,
    `The subclass ${type.name} cannot pass it on. ${reason.message}`,
    reason.culprit ?? type.location,
  );
}
