import { bareVariable } from '../../../../src/jvm/bodies/statements';
import type { PhaseRequest } from '../../../../src/plan/project';
import type { Constructor } from '../../../../src/spring/points/constructors';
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
export function treatsTwinsAlike(tests: TestPlan, constructor: Constructor, additions: readonly Addition[]): boolean {
  // Each gives what a test passes for a move or for the existing parameter at a position, or undefined for null.
  const valuations: ((parameter: Move | number) => unknown)[] = [
    ...tests.testCalls.map(({ fillings, creation }) => (parameter: Move | number) => {
      const value = typeof parameter === 'number' ? creation.arguments[parameter] : fillings.get(parameter)?.value;
      return value?.kind === 'literal' && value.value === null ? undefined : (bareVariable(value) ?? value);
    }),
    ...tests.mockito.rewrites.map(({ added, existing }) => (parameter: Move | number) => {
      const argument = typeof parameter === 'number' ? existing[parameter] : added.get(parameter);
      return typeof argument === 'string' ? undefined : argument;
    }),
  ];
  return additions.every(({ move, name, sharedWith }) => {
    const twin =
      sharedWith === move ? constructor.parameters.findIndex(({ variable }) => variable.name === name) : sharedWith;
    return twin === undefined || valuations.every((valueOf) => valueOf(move) === valueOf(twin));
  });
}
