import type { Outcome } from '../plan/outcome';
import type { Project } from '../plan/project';

export const NO_OUTCOME: Outcome = { changes: [], skips: [], notes: [] };

/** Scripts among which no injection decorator can be, and which therefore were not parsed. */
export interface EmptyProject extends Project {
  /** Parses them after all, for comparing with a state that had decorators. */
  parse(): Project;
}

export function emptyProject(parse: () => Project): EmptyProject {
  const project: EmptyProject = {
    parse,
    problems: [],
    textOf: () => '',
    propose: () => NO_OUTCOME,
    revise: () => project,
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
  return project;
}
