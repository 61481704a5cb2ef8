import { bareVariable } from '../../../../src/jvm/bodies/statements';
import type { PhaseRequest } from '../../../../src/plan/project';
import type { Codebase } from '../../../../src/spring/project/codebase';
import type { Obstacle } from '../../../../src/spring/safety/obstacle';
import type { CallSite } from '../classes/callers';
import type { Move } from '../members/moves';
import type { Addition } from '../parameters/signature';
import { type MockitoPlan, planMockito } from './mockito';
import { planTestCall, type TestCall } from './test-calls';

/** How the tests that build a class follow its new constructor. */
export interface TestPlan {
  readonly testCalls: readonly TestCall[];
  readonly mockito: MockitoPlan;
}

export function planTests(
  codebase: Codebase,
  target: Parameters<typeof planMockito>[1],
  sites: readonly CallSite[],
  phase: PhaseRequest,
): TestPlan | Obstacle {
  const testCalls: TestCall[] = [];
  for (const site of sites) {
    const call = planTestCall(codebase, target.type, site, target.additions);
    if ('code' in call) return call;
    testCalls.push(call);
  }
  const mockito = planMockito(codebase, target, phase);
  return 'code' in mockito ? mockito : { testCalls, mockito };
}

/** Whether every test gives the fields that share a parameter one value, or gives them none. */
export function treatsTwinsAlike({ testCalls, mockito }: TestPlan, additions: readonly Addition[]): boolean {
  const valuations: ((move: Move) => unknown)[] = [
    ...testCalls.map(({ fillings }) => (move: Move) => {
      const filling = fillings.get(move);
      return filling && (bareVariable(filling.value) ?? filling);
    }),
    ...mockito.rewrites.map(({ added }) => (move: Move) => {
      const argument = added.get(move);
      return typeof argument === 'string' ? undefined : argument;
    }),
  ];
  return additions.every(({ move, sharedWith = move }) => valuations.every((of) => of(move) === of(sharedWith)));
}
