import type { PhaseSkip, SkipGroup } from '../skip-groups';
import { count, cyclePath, digits, shortName, where } from '../words';
import { ARROW_HEAD, cyclePicture } from './cycle-picture';
import { type Markup, markup } from './markup';

const CYCLES_AT_FIRST = 2;

export function skipSection(groups: readonly SkipGroup[]): Markup {
  const open = groups.reduce((sum, group) => sum + group.skips.length, 0) <= 3;
  return markup`<section id="skipped" tabindex="-1">
<div class="heading"><h2>Skipped</h2><span class="muted">${groups.length > 0 ? count(groups.length, 'reason') : 'nothing'}</span></div>
${groups.map((group) => reason(group, open))}
</section>`;
}

function reason({ code, title, next, skips }: SkipGroup, open: boolean): Markup {
  return markup`<details class="reason"${open && ' open'}><summary>
<span class="title"><b>${title}</b> <code class="tag">${code}</code><span class="next"><i>Next:</i> ${next}</span></span>
<span class="amount">${digits(skips.length)}</span></summary><ul>${skips.map(skipItem)}</ul></details>\n`;
}

function skipItem(skip: PhaseSkip): Markup {
  const { message, cycle, culprit } = skip;
  return markup`<li data-file="${skip.file}"><code><b>${shortName(skip)}</b></code> <span class="muted">${skip.phase}</span>
<p>${message}</p>${cycle && !message.includes(cyclePath(cycle)) && markup`<p><code>${cyclePath(cycle)}</code></p>`}
<p class="muted"><code>${where(skip)}</code>${culprit && markup`, because of <code>${where(culprit)}</code>`}</p></li>`;
}

export function cycleSection(cycles: readonly (readonly string[])[]): Markup {
  const figures = cycles.map((cycle) => markup`<figure>${cyclePicture(cycle)}</figure>`);
  const rest = figures.slice(CYCLES_AT_FIRST);
  return markup`<section id="cycles" tabindex="-1">${ARROW_HEAD}
<div class="heading"><h2>Cycles</h2><span class="muted">each bean points at the one it needs</span></div>
${figures.slice(0, CYCLES_AT_FIRST)}
${rest.length > 0 && markup`<details class="more"><summary>${count(rest.length, 'more cycle')}</summary>${rest}</details>`}
</section>`;
}
