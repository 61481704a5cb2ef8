import type { CycleGroup } from '../../commands/results/cycles';
import { unique } from '../../support/collections';
import { count, shortName } from '../../support/words';
import { costOf, cutOf, type Cycle, overlapOf } from '../cycle-words';
import type { GroupOf } from './change-section';
import { ARROW_HEADS, cyclePicture } from './cycle-picture';
import { type Markup, markup } from './markup';

const GROUPS_AT_FIRST = 2;

export function cycleSection(groups: readonly CycleGroup[], groupOf: GroupOf): Markup {
  const cards = groups.map((group, index) => card(group, index < GROUPS_AT_FIRST ? '' : 'more-cycles', groupOf));
  const rest = cards.slice(GROUPS_AT_FIRST);
  return markup`<section id="cycles" tabindex="-1">${ARROW_HEADS}
<div class="heading"><h2>Cycles</h2><span class="muted">each bean points at the one it needs</span></div>
${cards.slice(0, GROUPS_AT_FIRST)}
${rest.length > 0 && markup`<details class="more" data-holds="more-cycles"><summary>More cycles</summary>${rest}</details>`}
</section>`;
}

function card(group: CycleGroup, scopes: string, groupOf: GroupOf): Markup {
  const places = group.cycles.flat().flatMap(({ at }) => (at ? [at.file, groupOf(at.file), shortName(at)] : []));
  const overlap = overlapOf(group);
  const [first, ...rest] = group.cycles.map(figure);
  return markup`<div class="cycles" data-in="${scopes}" data-search="${unique(['cycle', ...group.beans, ...places]).join(' ')}">
${overlap && markup`<p class="muted">${overlap}</p>`}${first}
${rest.length > 0 && markup`<details class="more"><summary>${count(rest.length, 'more cut')}</summary>${rest}</details>`}</div>`;
}

function figure(cycle: Cycle): Markup {
  return markup`<figure>${cyclePicture(cycle)}
<figcaption><i>Cheapest to cut:</i> <code><b>${cutOf(cycle)}</b></code>${costOf(cycle)}</figcaption></figure>`;
}
