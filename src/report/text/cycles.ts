import type { CycleGroup } from '../../commands/results/cycles';
import type { CycleEdge } from '../../plan/project';
import { digits } from '../../support/words';
import { costOf, cutOf, type Cycle, NO_MEMBER, overlapOf, pathOf, shownEdges } from '../cycle-words';
import type { Style } from '../style';
import { indent, placeLine } from './parts';

export function cycleGroupLines(group: CycleGroup, style: Style): string[] {
  const overlap = overlapOf(group);
  const lines = group.cycles.flatMap((cycle) => cycleLines(cycle, style));
  return overlap ? [style.plain(overlap), ...indent(lines)] : lines;
}

function cycleLines(cycle: Cycle, style: Style): string[] {
  return [
    style.notice(pathOf(cycle)),
    ...indent([
      ...shownEdges(cycle).map((edge) => (typeof edge === 'number' ? `(${digits(edge)} more)` : edgeLine(edge, style))),
      `${style.good('Cheapest to cut:')} ${style.strong(cutOf(cycle))}${costOf(cycle)}`,
    ]),
  ];
}

function edgeLine({ from, to, at }: CycleEdge, style: Style): string {
  return at
    ? `${placeLine(at, style)} needs ${style.plain(to)}`
    : style.plain(`${from} needs ${to} through ${NO_MEMBER}`);
}
