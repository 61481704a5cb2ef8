import { createHash } from 'node:crypto';
import type { PhaseResult, PlanResult } from '../../commands/results/plan';
import { count, digits } from '../../support/words';
import { cyclesToShow, totalStat, warningsOf } from '../words';
import { changeSection, type GroupOf } from './change-section';
import { counter, lineCounters, phaseScope, type Quantity } from './counter';
import { cycleSection } from './cycle-section';
import { Markup, markup } from './markup';
import { SCRIPT } from './script';
import { skipSection } from './skip-section';
import { STYLESHEET } from './stylesheet';

/** More notes or warnings than this start folded. */
const MOST_UNFOLDED = 5;

/** One page that needs no other file and no network, and can be read without its script. */
export function planPage(result: PlanResult, project: string, groupOf: GroupOf): string {
  const { phases, summary, evidence } = result;
  const cycles = cyclesToShow(result);
  const notes = phases.flatMap(({ name, notes }) => notes.map((note) => `${name}: ${note}`));
  // Should some text ever escape the escaping, the browser still runs and fetches nothing of it.
  const scriptHash = createHash('sha256').update(SCRIPT).digest('base64');
  const policy = `default-src 'none'; img-src data:; style-src 'unsafe-inline'; script-src 'sha256-${scriptHash}'`;
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<link rel="icon" href="data:,">
<title>${project}: beanshift plan</title>
<style>${new Markup(STYLESHEET)}</style></head>
<body><header>
<h1>beanshift plan <span class="muted">${project}</span></h1>
<nav aria-label="Sections"><a href="#summary">Summary</a><a href="#skipped">Skipped</a><a href="#changes">Changes</a></nav>
<output id="matches" for="search"></output>
<input id="search" type="search" aria-label="Search" placeholder="File, member or skip code (press /)" autocomplete="off">
<button id="theme" aria-pressed="false">Dark</button>
</header><main>
<section id="summary" tabindex="-1" aria-label="Summary"><dl class="tiles">
${tile('Changes', 'changed', summary.changed)}${tile('Files', 'files', summary.files)}
${tile('Skipped', 'skipped', summary.skipped)}${tile('Cycles', 'cycles', cycles.length)}
</dl>${phaseTable(phases)}${evidence.length > 0 && markup`<p id="evidence" class="muted">${evidence.join(' ')}</p>`}</section>
${remarks('warning', warningsOf(result))}${remarks('note', notes)}
<div class="attention">${skipSection(result, groupOf)}${cycles.length > 0 && cycleSection(cycles, groupOf)}</div>
${changeSection(phases, groupOf)}
</main><script>${new Markup(SCRIPT)}</script></body></html>
`.source;
}

function tile(label: string, quantity: Quantity, amount: number): Markup {
  return markup`<div><dt>${label}</dt><dd data-whole="${digits(amount)}">${counter(quantity, '', amount)}</dd></div>`;
}

function phaseTable(phases: readonly PhaseResult[]): Markup {
  const rows = phases.map((phase, index) => {
    const scope = phaseScope(index);
    const cells = (['changed', 'skipped', 'files'] as const).map(
      (quantity) => markup`<td>${counter(quantity, scope, phase[quantity].length)}</td>`,
    );
    return markup`<tr><th scope="row"><span class="step">${index + 1}</span>${phase.name}</th>
${cells}<td>${lineCounters(scope, totalStat(phase.files))}</td></tr>`;
  });
  const titles = ['Phase', 'Changed', 'Skipped', 'Files', 'Lines'].map(
    (title) => markup`<th scope="col">${title}</th>`,
  );
  return markup`<div class="table"><table><thead><tr>${titles}</tr></thead><tbody>${rows}</tbody></table></div>`;
}

function remarks(noun: string, texts: readonly string[]): Markup | undefined {
  if (texts.length === 0) return undefined;
  return markup`<details class="remarks"${texts.length <= MOST_UNFOLDED && ' open'}><summary>${count(texts.length, noun)}</summary>
<ul>${texts.map((text) => markup`<li class="${noun}">${text}</li>`)}</ul></details>`;
}
