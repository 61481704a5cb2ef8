import { createHash } from 'node:crypto';
import type { PhaseResult, PlanResult } from '../../commands/results';
import { distinctCycles, groupSkips } from '../skip-groups';
import { count, digits, totalStat, warningsOf } from '../words';
import { Markup, markup } from './markup';
import { lineCounts, phaseAnchor, phaseSection } from './phase-section';
import { SCRIPT } from './script';
import { cycleSection, skipSection } from './skip-section';
import { STYLESHEET } from './stylesheet';

/** One page that needs no other file and no network, and can be read without its script. */
export function planPage(result: PlanResult, project: string): string {
  const { phases, summary } = result;
  const cycles = distinctCycles(phases);
  const warnings = warningsOf(result);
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
<nav aria-label="Sections"><a href="#summary">Summary</a><a href="#skipped">Skipped</a>
${phases.map(({ name }, index) => markup`<a href="#${phaseAnchor(index)}" title="${name}">Phase ${index + 1}</a>`)}</nav>
<output id="matches" for="search"></output>
<input id="search" type="search" aria-label="Search by file" placeholder="Search by file (press /)" autocomplete="off">
<button id="theme" aria-pressed="false">Dark</button>
</header><main>
<section id="summary" tabindex="-1" aria-label="Summary"><dl class="tiles">
${tile('Changes', summary.changed)}${tile('Files', summary.files)}${tile('Skipped', summary.skipped)}${tile('Cycles', cycles.length)}
</dl>${phaseTable(phases)}</section>
${warnings.length > 0 && warningList(warnings)}
<div class="attention">${skipSection(groupSkips(phases))}${cycles.length > 0 && cycleSection(cycles)}</div>
${phases.map(phaseSection)}
</main><script>${new Markup(SCRIPT)}</script></body></html>
`.source;
}

function tile(label: string, amount: number): Markup {
  return markup`<div><dt>${label}</dt><dd>${digits(amount)}</dd></div>`;
}

function phaseTable(phases: readonly PhaseResult[]): Markup {
  const rows = phases.map((phase, index) => {
    const link = markup`<a href="#${phaseAnchor(index)}"><span class="step">${index + 1}</span>${phase.name}</a>`;
    const cells = [phase.changed, phase.skipped, phase.files].map(({ length }) => markup`<td>${digits(length)}</td>`);
    return markup`<tr><th scope="row">${link}</th>${cells}<td>${lineCounts(totalStat(phase.files))}</td></tr>`;
  });
  const titles = ['Phase', 'Changed', 'Skipped', 'Files', 'Lines'].map(
    (title) => markup`<th scope="col">${title}</th>`,
  );
  return markup`<div class="table"><table><thead><tr>${titles}</tr></thead><tbody>${rows}</tbody></table></div>`;
}

function warningList(warnings: readonly string[]): Markup {
  return markup`<details class="warnings"${warnings.length <= 5 && ' open'}><summary>${count(warnings.length, 'warning')}</summary>
<ul>${warnings.map((warning) => markup`<li>${warning}</li>`)}</ul></details>`;
}
