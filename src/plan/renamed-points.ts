import { compareText, groupBy, unique } from '../support/collections';
import type { Place } from './outcome';
import type { Difference, Project } from './project';

interface Answer extends Place {
  /** The beans that fit. */
  readonly among: string;
  readonly chosen: string;
}

/**
 * `compare` follows a point by its name, but a user's codemod may rename one, and the name may be what chose its bean.
 * So a point that is new in a file is taken for one that is gone from it, if both choose among the same beans.
 */
export function rewiredByRenaming(before: Project, after: Project, files: ReadonlySet<string>): Difference[] {
  const [old, now] = [before, after].map((project) => project.points().filter(({ file }) => files.has(file))) as [
    Place[],
    Place[],
  ];
  const sameChoice = ({ file, among }: Answer): string => `${file}\0${among}`;
  const gone = groupBy(
    without(old, now).map((point) => answerOf(before, point)),
    sameChoice,
  );
  return without(now, old).flatMap((point) => {
    const answer = answerOf(after, point);
    const earlier = gone.get(sameChoice(answer));
    if (!earlier || earlier.some(({ chosen }) => chosen === answer.chosen)) return [];
    return { ...point, kind: 'bean', before: earlier[0]!.chosen, after: answer.chosen };
  });
}

function without(points: readonly Place[], others: readonly Place[]): Place[] {
  const keyOf = (point: Place): string => `${point.file}\0${point.class}\0${point.member}`;
  const known = new Set(others.map(keyOf));
  return points.filter((point) => !known.has(keyOf(point)));
}

function answerOf(project: Project, point: Place): Answer {
  const candidates = project
    .resolve(point.class, point.member)
    .filter(({ file }) => file === point.file)
    .flatMap((resolution) => resolution.candidates);
  const namesOf = (some: typeof candidates): string =>
    unique(some.map(({ name }) => name))
      .sort(compareText)
      .join(', ');
  return {
    ...point,
    among: namesOf(candidates),
    chosen: namesOf(candidates.filter(({ chosen }) => chosen)) || 'no bean',
  };
}
