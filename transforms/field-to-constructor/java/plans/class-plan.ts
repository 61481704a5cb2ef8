import type { TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import { hasVariables } from '../../../../src/jvm/symbols/types';
import type { PhaseRequest } from '../../../../src/plan/project';
import type { Bean } from '../../../../src/spring/beans/bean';
import type { Constructor } from '../../../../src/spring/points/constructors';
import { LombokClass } from '../../../../src/spring/points/lombok';
import { isHandedToSpring } from '../../../../src/spring/creators/class-values';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { beansOfClass } from '../../../../src/spring/safety/instantiators';
import { obstacle, type Obstacle } from '../../../../src/spring/safety/obstacle';
import { cached } from '../../../../src/support/collections';
import { capitalize } from '../../../../src/support/identifiers';
import { type BeanMethodSite, type Callers, callersOf } from '../classes/callers';
import { classObstacle, constructorToExtend, serializationObstacle } from '../classes/class-obstacles';
import { xmlPropertyObstacle } from '../classes/xml-definitions';
import { earlyReadObstacle } from '../members/construction-reads';
import { timingObstacle } from '../members/creation-order';
import type { Move } from '../members/moves';
import { beanMethodExcess, constructorExcess } from '../parameters/limits';
import { beanMethodAdditions, constructorAdditions, type Intake, newParameters } from '../parameters/parameter-list';
import { inSafeOrder } from '../parameters/parameter-order';
import { type Addition, decorate, typeObstacle } from '../parameters/signature';
import { planTests, type TestPlan, treatsTwinsAlike } from '../tests/test-plan';

/** How one class's constructor and everything that calls it change. */
export interface ClassPlan extends TestPlan {
  readonly type: TypeSymbol;
  readonly constructor: Constructor;
  /** What it passes on to its superclass, then its own, unless the order of creation calls for another order. */
  readonly additions: readonly Addition[];
  readonly beanMethods: readonly (BeanMethodSite & { readonly additions: readonly Addition[] })[];
}

/** Moves that `type` cannot take. */
export interface HeldMoves {
  readonly type: TypeSymbol;
  readonly moves: readonly Move[];
  readonly reason: Obstacle;
}

/** Plans single classes, remembering what does not depend on the moves. */
export class ClassPlanner {
  private readonly callers = new Map<TypeSymbol, Callers | Obstacle>();

  constructor(
    private readonly codebase: Codebase,
    private readonly phase: PhaseRequest,
  ) {}

  plan(type: TypeSymbol, inherited: readonly Addition[], own: readonly Move[]): ClassPlan | HeldMoves[] {
    const { codebase, phase } = this;
    const callers = cached(
      this.callers,
      type,
      () => classObstacle(codebase, type, phase.canEdit) ?? callersOf(codebase, type, phase.canEdit),
    );
    if ('code' in callers) return [{ type, moves: [...inherited.map(({ move }) => move), ...own], reason: callers }];

    const intake = { type, constructor: constructorToExtend(codebase, type)!, inherited, own, callers };
    const additions = (shares: boolean): readonly Addition[] =>
      inSafeOrder(codebase, constructorAdditions(codebase, intake, phase.options, shares));
    return this.planWith(intake, additions(true)) ?? this.planWith(intake, additions(false))!;
  }

  /** Undefined if a test needs a parameter for each of two fields that are to share one. */
  private planWith(intake: Intake, bare: readonly Addition[]): ClassPlan | HeldMoves[] | undefined {
    const { codebase, phase } = this;
    const { type, constructor, callers } = intake;
    const holdAll = (reason: Obstacle): HeldMoves[] => [{ type, moves: bare.map(({ move }) => move), reason }];
    const holds: HeldMoves[] = [];
    const accept = (addition: Addition, result: Addition | Obstacle): Addition[] => {
      if (!('code' in result)) return [result];
      holds.push({ type, moves: [addition.move], reason: result });
      return [];
    };
    const additions = bare.flatMap((addition) => accept(addition, this.inConstructor(type, addition)));
    const beanMethods = callers.beanMethods.map((site) => {
      for (const addition of bare) accept(addition, setEarlyObstacle(codebase, site, addition.move) ?? addition);
      return {
        ...site,
        additions: beanMethodAdditions(codebase, type, site, bare, phase.options).flatMap((addition) =>
          accept(addition, this.inBeanMethod(type, site, addition)),
        ),
      };
    });
    if (holds.length > 0) return holds;

    // A class whose own fields are too many is left, and need not hold back its base class too.
    const own = additions.filter(({ move }) => move.member.owner === type);
    const ownExcess = constructorExcess(codebase, intake, newParameters(own), phase.options);
    if (ownExcess) return [{ type, moves: intake.own, reason: ownExcess }];
    const excess =
      constructorExcess(codebase, intake, newParameters(additions), phase.options) ??
      beanMethods
        .map((site) => beanMethodExcess(codebase, site.method, newParameters(site.additions), phase.options))
        .find(Boolean);
    if (excess) return holdAll(excess);

    const tests = planTests(codebase, { type, constructor, additions }, callers.tests, phase);
    const sharesAnew = additions.some(
      ({ move, sharedWith }) => sharedWith && !intake.inherited.find((above) => above.move === move)?.sharedWith,
    );
    if ('code' in tests) return sharesAnew ? undefined : holdAll(tests);
    if (sharesAnew && !treatsTwinsAlike(tests, constructor, additions)) return undefined;
    return { type, constructor, additions, beanMethods, ...tests };
  }

  private inConstructor(type: TypeSymbol, addition: Addition): Addition | Obstacle {
    const { codebase } = this;
    const { move } = addition;
    const held =
      (addition.sharedWith ? undefined : typeObstacle(codebase, addition, type)) ??
      earlyReadObstacle(codebase, type, move) ??
      xmlPropertyObstacle(codebase, type, move) ??
      serializationObstacle(codebase, type, move) ??
      timingObstacle(codebase, type, move);
    const beans = ({ origin }: Bean): boolean =>
      origin === 'class' || origin === 'xml' || isHandedToSpring(codebase, type);
    if (held || addition.sharedWith || !beansOfClass(codebase, type).some(beans)) return held ?? addition;
    const decoration = decorate(codebase, addition, { scope: type, heir: type, beans }, this.phase.options);
    return 'code' in decoration ? decoration : { ...addition, decoration };
  }

  private inBeanMethod(type: TypeSymbol, site: BeanMethodSite, addition: Addition): Addition | Obstacle {
    const { codebase } = this;
    const { owner, method, bean } = site;
    if (addition.sharedWith) return addition;
    if (hasVariables(addition.type)) {
      return obstacle(
        'inaccessible-type',
        `Its type depends on the type arguments that a @Bean method gives ${type.name}.`,
        owner.file.locate(method.offset),
      );
    }
    const decoration =
      typeObstacle(codebase, addition, owner) ??
      decorate(
        codebase,
        addition,
        { scope: owner, heir: type, beans: ({ id }) => !bean || id === bean.id },
        this.phase.options,
      );
    return 'code' in decoration ? decoration : { ...addition, decoration };
  }
}

function setEarlyObstacle(codebase: Codebase, site: BeanMethodSite, move: Move): Obstacle | undefined {
  const { owner, method, creation } = site;
  const { name } = move.field;
  const ways = [
    name,
    move.point.member,
    `set${capitalize(name)}`,
    ...new LombokClass(codebase, move.member.owner).setterNames(move.field),
  ];
  const touches = creation.body.nodes.some(
    (node) => 'receiver' in node && node.receiver && node.start >= creation.end && ways.includes(node.name),
  );
  const message = `The @Bean method ${method.name} sets it before Spring does.`;
  return touches ? obstacle('injection-order', message, owner.file.locate(method.offset)) : undefined;
}
