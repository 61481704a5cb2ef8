import type { Declaration } from '../../../src/jvm/java/model/declaration';
import { hasVariables, substitute } from '../../../src/jvm/java/model/types';
import type { PhaseRequest } from '../../../src/plan/project';
import type { Bean } from '../../../src/spring/beans/bean';
import type { Codebase } from '../../../src/spring/codebase';
import type { Constructor } from '../../../src/spring/points/constructors';
import { LombokClass } from '../../../src/spring/points/lombok';
import { beansOfClass } from '../../../src/spring/safety/instantiators';
import { obstacle, type Obstacle } from '../../../src/spring/safety/obstacle';
import { cached } from '../../../src/support/collections';
import { capitalize } from '../../../src/support/identifiers';
import { type BeanMethodSite, type Callers, callersOf } from './callers';
import { classObstacle, constructorToExtend, serializationObstacle } from './class-obstacles';
import { earlyReadObstacle, isReadInConstructor } from './construction-reads';
import { canBeFinal } from './finality';
import { type MockitoPlan, planMockito } from './mockito';
import type { Move } from './moves';
import { type Addition, decorate, freeName, namesIn, typeObstacle } from './signature';
import { planTestCall, type TestCall } from './test-calls';
import { areTwins, existingTwin } from './twins';
import { xmlPropertyObstacle } from './xml-definitions';

/** How one class's constructor and everything that calls it change. */
export interface ClassPlan {
  readonly type: Declaration;
  readonly constructor: Constructor;
  /** What it passes on to its superclass, then its own. */
  readonly additions: readonly Addition[];
  readonly beanMethods: readonly (BeanMethodSite & { readonly additions: readonly Addition[] })[];
  readonly testCalls: readonly TestCall[];
  readonly mockito: MockitoPlan;
}

/** Moves that `type` cannot take. */
export interface Refusal {
  readonly type: Declaration;
  readonly moves: readonly Move[];
  readonly reason: Obstacle;
}

/** Plans single classes, remembering what does not depend on the moves. */
export class ClassPlanner {
  private readonly callers = new Map<Declaration, Callers | Obstacle>();

  constructor(
    private readonly codebase: Codebase,
    private readonly phase: PhaseRequest,
  ) {}

  plan(type: Declaration, inherited: readonly Addition[], own: readonly Move[]): ClassPlan | Refusal[] {
    const { codebase, phase } = this;
    const refuseAll = (reason: Obstacle): Refusal[] => [
      { type, moves: [...inherited.map(({ move }) => move), ...own], reason },
    ];
    const callers = cached(
      this.callers,
      type,
      () => classObstacle(codebase, type, phase.canEdit) ?? callersOf(codebase, type, phase.canEdit),
    );
    if ('code' in callers) return refuseAll(callers);

    const constructor = constructorToExtend(codebase, type)!;
    const refusals: Refusal[] = [];
    const accept = (addition: Addition, result: Addition | Obstacle): Addition[] => {
      if (!('code' in result)) return [result];
      refusals.push({ type, moves: [addition.move], reason: result });
      return [];
    };
    const bare = this.parameters(type, constructor, inherited, own);
    const additions = bare.flatMap((addition) => accept(addition, this.inConstructor(type, addition)));
    const beanMethods = callers.beanMethods.map((site) => {
      const { used } = namesIn(site.owner, site.method);
      return {
        ...site,
        additions: bare.flatMap((addition) =>
          accept(addition, this.inBeanMethod(type, site, { ...addition, name: freeName(addition.move, used) })),
        ),
      };
    });
    if (refusals.length > 0) return refusals;

    const testCalls: TestCall[] = [];
    for (const site of callers.tests) {
      const call = planTestCall(codebase, type, site, additions);
      if ('code' in call) return refuseAll(call);
      testCalls.push(call);
    }
    const mockito = planMockito(codebase, { type, constructor, additions }, phase);
    return 'code' in mockito ? refuseAll(mockito) : { type, constructor, additions, beanMethods, testCalls, mockito };
  }

  /** A class's own fields have the first claim to their names. */
  private parameters(
    type: Declaration,
    constructor: Constructor,
    inherited: readonly Addition[],
    own: readonly Move[],
  ): Addition[] {
    const { codebase } = this;
    const { declared, used } = namesIn(type, constructor.written);
    const taken = new Set([...declared, ...constructor.parameters.map(({ variable }) => variable.name.text)]);
    const ownAdditions = own.map((move): Addition => {
      // A lambda in the constructor would capture the parameter and miss later assignments of the field.
      if (isReadInConstructor(codebase, move) && !canBeFinal(codebase, move, () => false)) {
        taken.add(move.variable.name.text);
      }
      return { move, name: freeName(move, taken), type: codebase.program.type(move.point.variable.type, type) };
    });
    for (const name of used) taken.add(name);
    const view = codebase.hierarchy.superclassType(type);
    const passedOn = new Map<Move, Addition>();
    for (const { move, type: above, twin } of inherited.toSorted(
      (left, right) => Number(!!left.twin) - Number(!!right.twin),
    )) {
      const seen = substitute(above, view!);
      const existing = this.phase.options.cycles === 'keep' && existingTwin(codebase, type, constructor, move, seen);
      if (existing) {
        passedOn.set(move, { move, name: existing, type: seen, twin: move });
        continue;
      }
      const shared = twin
        ? passedOn.get(twin)
        : ownAdditions.find(
            (addition) =>
              areTwins(codebase, type, addition.move.point, move, seen) && this.phase.options.cycles === 'keep',
          );
      passedOn.set(move, {
        move,
        name: shared?.name ?? freeName(move, taken),
        type: seen,
        twin: shared && (shared.twin ?? shared.move),
      });
    }
    return [...inherited.map(({ move }) => passedOn.get(move)!), ...ownAdditions];
  }

  private inConstructor(type: Declaration, addition: Addition): Addition | Obstacle {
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

  private inBeanMethod(type: Declaration, site: BeanMethodSite, addition: Addition): Addition | Obstacle {
    const { codebase } = this;
    const { owner, method, bean, creation, file } = site;
    const { move } = addition;
    const at = owner.file.locate(method.name.start);
    if (hasVariables(addition.type)) {
      return obstacle(
        'inaccessible-type',
        `Its type depends on the type arguments that a @Bean method gives ${type.name}.`,
        at,
      );
    }
    const name = move.variable.name.text;
    const ways = [
      name,
      move.point.member,
      `set${capitalize(name)}`,
      ...new LombokClass(codebase, move.member.owner).setterNames(move),
    ];
    const touches = file.tokens.some(
      ({ text, start }, index) =>
        index > creation.to && start < method.end && ways.includes(text) && file.tokens[index - 1]!.text === '.',
    );
    if (touches) {
      return obstacle('injection-order', `The @Bean method ${method.name.text} sets it before Spring does.`, at);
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
