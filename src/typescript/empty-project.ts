import type { Project } from '../plan/project';

/** Scripts among which no injection decorator can be. */
export const EMPTY_PROJECT: Project = {
  problems: [],
  textOf: () => '',
  propose: () => ({ changes: [], skips: [], notes: [] }),
  revise: () => EMPTY_PROJECT,
  compare: () => [],
  resolve: () => [],
  survey: () => ({
    files: 0,
    beans: 0,
    byAnnotation: {},
    byStyle: { field: 0, setter: 0, constructor: 0 },
    cycles: [],
    ambiguous: [],
    broken: [],
    crowded: [],
    next: [],
    notes: [],
  }),
};
