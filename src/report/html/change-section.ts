import type { PhaseResult } from '../../commands/results/plan';
import { compareText, groupBy, unique } from '../../support/collections';
import { totalStat } from '../words';
import { counter, lineCounters, phaseScope } from './counter';
import { type FileDiff, fileDiffsOf, fileMarkup } from './file-diff';
import { type Markup, markup } from './markup';

/** Names the module or package that holds a file. */
export type GroupOf = (file: string) => string;

/** The browser lays out only open files, so a long plan starts with most of them closed. */
const OPEN_AT_FIRST = 10;
/** A plan with more files starts as a list of its modules. */
const LISTED_AT_FIRST = 60;

/** The diffs by module, and in each module by phase. */
export function changeSection(phases: readonly PhaseResult[], groupOf: GroupOf): Markup {
  const diffs = phases.flatMap(fileDiffsOf);
  const modules = [...groupBy(diffs, ({ file }) => groupOf(file))].sort(([left], [right]) => compareText(left, right));
  let shown = 0;
  const phaseBlocks = (own: readonly FileDiff[], module: string, scope: string): Markup[] =>
    [...groupBy(own, ({ phase }) => phase)].map(([index, files]) => {
      const { name } = phases[index]!;
      const ownScope = `${scope}-${phaseScope(index)}`;
      const placement = { scopes: `${scope} ${phaseScope(index)} ${ownScope}`, keywords: `${module} ${name}` };
      return markup`<div class="phase" data-holds="${ownScope}"><div class="heading">
<h3><span class="step">${index + 1}</span>${name}</h3>${size(files, ownScope)}</div>
${files.map((file) => fileMarkup(file, { ...placement, open: shown++ < OPEN_AT_FIRST }))}</div>`;
    });
  const blocks = modules.map(([name, own], index) => {
    const scope = `module-${index + 1}`;
    const content = phaseBlocks(own, name, scope);
    if (modules.length === 1) return content;
    return markup`<details class="module" data-holds="${scope}"${diffs.length <= LISTED_AT_FIRST && ' open'}><summary>
<b class="title">${name}</b>${size(own, scope)} ${lineCounters(scope, totalStat(own))}</summary>${content}</details>\n`;
  });
  return markup`<section id="changes" tabindex="-1"><div class="heading"><h2>Changes</h2>
<span class="muted">${diffs.length > 0 ? KEYS : 'none'}</span>${diffs.length > 0 && BUTTONS}</div>
${blocks}<p class="no-match muted">No changed file matches.</p></section>`;
}

const KEYS = markup`<span class="scripted"><kbd>j</kbd> next file, <kbd>k</kbd> previous, <kbd>Enter</kbd> fold</span>`;
const BUTTONS = markup`<button data-open="true">Expand all</button><button data-open="false">Collapse all</button>`;

function size(diffs: readonly FileDiff[], scope: string): Markup {
  const changed = diffs.reduce((sum, { members }) => sum + members.length, 0);
  const files = unique(diffs.map(({ file }) => file)).length;
  return markup`<span class="muted size">${counter('changed', scope, changed, 'change')} in ${counter('files', scope, files, 'file')}</span>`;
}
