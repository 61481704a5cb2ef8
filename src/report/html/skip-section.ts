import type { PlanResult } from '../../commands/results/plan';
import { shortName, where } from '../../support/words';
import { cyclePath } from '../cycle-words';
import { groupSkips, type PhaseSkip, skipCount, type SkipGroup } from '../skip-groups';
import type { GroupOf } from './change-section';
import { counter, phaseScope } from './counter';
import { type Markup, markup } from './markup';

const OPEN_AT_FIRST = 3;
const NOTHING_TO_DO = 'nothing-to-do';

/** The reasons that need action, and then all others folded into one line. */
export function skipSection(result: PlanResult, groupOf: GroupOf): Markup {
  const { needAction, nothingToDo } = groupSkips(result);
  const open = skipCount(needAction) <= OPEN_AT_FIRST;
  const folded = markup`<details class="folded" data-holds="${NOTHING_TO_DO}"><summary><span class="title">Nothing to do
${nothingToDo.map(({ code }) => markup`<code class="tag" data-holds="code-${code}">${code}</code> `)}</span>
<span class="amount">${counter('skipped', NOTHING_TO_DO, skipCount(nothingToDo))}</span></summary>
${nothingToDo.map((group) => reason(group, false, groupOf))}</details>`;
  return markup`<section id="skipped" tabindex="-1"><div class="heading"><h2>Skipped</h2>
<span class="muted">${counter('skipped', 'need-action', skipCount(needAction))} to look at</span></div>
${needAction.map((group) => reason(group, open, groupOf))}${nothingToDo.length > 0 && folded}
</section>`;
}

function reason({ code, title, next, nothingToDo, skips }: SkipGroup, open: boolean, groupOf: GroupOf): Markup {
  const scope = `code-${code}`;
  const scopes = `${scope} ${nothingToDo ? NOTHING_TO_DO : 'need-action'}`;
  return markup`<details class="reason" data-holds="${scope}"${open && ' open'}><summary>
<span class="title"><b>${title}</b> <code class="tag">${code}</code><span class="next"><i>Next:</i> ${next}</span></span>
<span class="amount">${counter('skipped', scope, skips.length)}</span></summary>
<ul>${skips.map((skip) => skipItem(skip, scopes, groupOf))}</ul></details>\n`;
}

function skipItem(skip: PhaseSkip, scopes: string, groupOf: GroupOf): Markup {
  const { file, code, phase, phaseIndex, message, cycle, culprit } = skip;
  const keywords = [file, groupOf(file), shortName(skip), code, phase].join(' ');
  return markup`<li class="skip" data-in="${scopes} ${phaseScope(phaseIndex)}" data-search="${keywords}">
<code><b>${shortName(skip)}</b></code> <span class="muted">${phase}</span>
<p>${message}</p>${cycle && !message.includes(cyclePath(cycle)) && markup`<p><code>${cyclePath(cycle)}</code></p>`}
<p class="muted"><code>${where(skip)}</code>${culprit && markup`, because of <code>${where(culprit)}</code>`}</p></li>`;
}
