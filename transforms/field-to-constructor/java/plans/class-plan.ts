import type { TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import { hasVariables, substitute } from '../../../../src/jvm/symbols/types';
import type { PhaseRequest } from '../../../../src/plan/project';
import type { Bean } from '../../../../src/spring/beans/bean';
import type { Constructor } from '../../../../src/spring/points/constructors';
import { LombokClass } from '../../../../src/spring/points/lombok';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { beansOfClass } from '../../../../src/spring/safety/instantiators';
import { obstacle, type Obstacle } from '../../../../src/spring/safety/obstacle';
import { cached } from '../../../../src/support/collections';
import { capitalize } from '../../../../src/support/identifiers';
import { type BeanMethodSite, type Callers, callersOf } from '../classes/callers';
import { classObstacle, constructorToExtend, serializationObstacle } from '../classes/class-obstacles';
import { xmlPropertyObstacle } from '../classes/xml-definitions';
import { earlyReadObstacle, isReadInConstructor } from '../members/construction-reads';
import { canBeFinal } from '../members/finality';
import type { Move } from '../members/moves';
import { asksAlike, existingParameterFor } from '../parameters/shared-parameters';
import { type Addition, decorate, freeName, namesIn, typeObstacle } from '../parameters/signature';
import { type MockitoPlan, planMockito } from '../tests/mockito';
import { planTestCall, type TestCall } from '../tests/test-calls';

/** How one class's constructor and everything that calls it change. */
export interface ClassPlan {
  readonly type: TypeSymbol;
  readonly constructor: Constructor;
  /** What it passes on to its superclass, then its own. */
  readonly additions: readonly Addition[];
  readonly beanMethods: readonly (BeanMethodSite & { readonly additions: readonly Addition[] })[];
  readonly testCalls: readonly TestCall[];
  readonly mockito: MockitoPlan;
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
    const holdAll = (reason: Obstacle): HeldMoves[] => [
      { type, moves: [...inherited.map(({ move }) => move), ...own], reason },
    ];
    const callers = cached(
      this.callers,
      type,
      () => classObstacle(codebase, type, phase.canEdit) ?? callersOf(codebase, type, phase.canEdit),
    );
    if ('code' in callers) return holdAll(callers);

    const constructor = constructorToExtend(codebase, type)!;
    const holds: HeldMoves[] = [];
    const accept = (addition: Addition, result: Addition | Obstacle): Addition[] => {
      if (!('code' in result)) return [result];
      holds.push({ type, moves: [addition.move], reason: result });
      return [];
    };
    const bare = this.parameters(type, constructor, inherited, own);
    const additions = bare.flatMap((addition) => accept(addition, this.inConstructor(type, addition)));
    const beanMethods = callers.beanMethods.map((site) => {
      const { used } = namesIn(site.method);
      return {
        ...site,
        additions: bare.flatMap((addition) =>
          accept(addition, this.inBeanMethod(type, site, { ...addition, name: freeName(addition.move, used) })),
        ),
      };
    });
    if (holds.length > 0) return holds;

    const testCalls: TestCall[] = [];
    for (const site of callers.tests) {
      const call = planTestCall(codebase, type, site, additions);
      if ('code' in call) return holdAll(call);
      testCalls.push(call);
    }
    const mockito = planMockito(codebase, { type, constructor, additions }, phase);
    return 'code' in mockito ? holdAll(mockito) : { type, constructor, additions, beanMethods, testCalls, mockito };
  }

  /** A class's own fields have the first claim to their names. */
  private parameters(
    type: TypeSymbol,
    constructor: Constructor,
    inherited: readonly Addition[],
    own: readonly Move[],
  ): Addition[] {
    const { codebase } = this;
    const { declared, used } = namesIn(constructor.written);
    const taken = new Set([...declared, ...constructor.parameters.map(({ variable }) => variable.name)]);
    const ownAdditions = own.map((move): Addition => {
      // A lambda in the constructor would capture the parameter and miss later assignments of the field.
      if (isReadInConstructor(codebase, move) && !canBeFinal(codebase, move, () => false)) {
        taken.add(move.field.name);
      }
      return { move, name: freeName(move, taken), type: move.point.variable.type };
    });
    for (const name of used) taken.add(name);
    const view = type.superclass;
    const passedOn = new Map<Move, Addition>();
    for (const { move, type: above, sharedWith } of inherited.toSorted(
      (left, right) => Number(!!left.sharedWith) - Number(!!right.sharedWith),
    )) {
      const seen = substitute(above, view!);
      const existing =
        this.phase.options.cycles === 'keep' && existingParameterFor(codebase, type, constructor, move, seen);
      if (existing) {
        passedOn.set(move, { move, name: existing, type: seen, sharedWith: move });
        continue;
      }
      const shared = sharedWith
        ? passedOn.get(sharedWith)
        : ownAdditions.find(
            (addition) =>
              this.phase.options.cycles === 'keep' && asksAlike(codebase, type, addition.move.point, move, seen),
          );
      passedOn.set(move, {
        move,
        name: shared?.name ?? freeName(move, taken),
        type: seen,
        sharedWith: shared && (shared.sharedWith ?? shared.move),
      });
    }
    return [...inherited.map(({ move }) => passedOn.get(move)!), ...ownAdditions];
  }

  private inConstructor(type: TypeSymbol, addition: Addition): Addition | Obstacle {
    const { codebase } = this;
    const { move } = addition;
    const held =
      typeObstacle(codebase, addition, type) ??
      earlyReadObstacle(codebase, type, move) ??
      xmlPropertyObstacle(codebase, type, move) ??
      serializationObstacle(codebase, type, move);
    const beans = ({ origin }: Bean): boolean => origin === 'class' || origin === 'xml';
    if (held || !beansOfClass(codebase, type).some(beans)) return held ?? addition;
    const decoration = decorate(codebase, addition, { scope: type, heir: type, beans }, this.phase.options);
    return 'code' in decoration ? decoration : { ...addition, decoration };
  }

  private inBeanMethod(type: TypeSymbol, site: BeanMethodSite, addition: Addition): Addition | Obstacle {
    const { codebase } = this;
    const { owner, method, bean, creation } = site;
    const { move } = addition;
    const at = owner.file.locate(method.offset);
    if (hasVariables(addition.type)) {
      return obstacle(
        'inaccessible-type',
        `Its type depends on the type arguments that a @Bean method gives ${type.name}.`,
        at,
      );
    }
    const name = move.field.name;
    const ways = [
      name,
      move.point.member,
      `set${capitalize(name)}`,
      ...new LombokClass(codebase, move.member.owner).setterNames(move.field),
    ];
    const touches = creation.body.nodes.some(
      (node) => 'receiver' in node && node.receiver && node.start >= creation.end && ways.includes(node.name),
    );
    if (touches) {
      return obstacle('injection-order', `The @Bean method ${method.name} sets it before Spring does.`, at);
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
