import type { Project } from '../plan/project';

/** Scripts among which no injection decorator can be, and which therefore were not parsed. */
export function emptyProject(parseAll: () => Project): Project {
  const project: Project = {
    language: 'typescript',
    parseAll,
    paths: [],
    points: () => [],
    problems: [],
    textOf: () => '',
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
      notes: [],
    }),
  };
  return project;
}
