import type { CycleEdge } from '../../plan/project';

/** Beans that all depend on each other, through one cycle or several that overlap. */
export interface CycleGroup {
  readonly beans: readonly string[];
  /**
   * One cycle for each edge that has to go before none is left. A cycle is its edges in order, and the last is
   * the cheapest to cut.
   */
  readonly cycles: readonly (readonly CycleEdge[])[];
}
