import type { FileStat, PhaseResult } from '../../commands/results';
import { type DiffLine, diffLines } from '../../workspace/diff-lines';
import { digits, phaseSize } from '../words';
import { type Markup, markup } from './markup';

/** The browser lays out only open files, so a long phase starts with most of them closed. */
const OPEN_AT_FIRST = 10;

export function phaseAnchor(index: number): string {
  return `phase-${index + 1}`;
}

export function phaseSection(phase: PhaseResult, index: number): Markup {
  const { name, notes, files, diff } = phase;
  const lines = linesByFile(diff);
  return markup`<section id="${phaseAnchor(index)}" tabindex="-1">
<div class="heading"><h2><span class="step">${index + 1}</span>${name}</h2><span class="muted">${phaseSize(phase)}</span>
${files.length > 0 && markup`<button data-open="true">Expand all</button><button data-open="false">Collapse all</button>`}</div>
${notes.map((note) => markup`<p class="note">${note}</p>`)}
<div class="files">${files.map((file, at) => fileDiff(file, lines[at]!, at < OPEN_AT_FIRST))}</div>
</section>`;
}

export function lineCounts({ added, removed }: Omit<FileStat, 'file'>): Markup {
  return markup`<span class="added">+${digits(added)}</span> <span class="removed">−${digits(removed)}</span>`;
}

function linesByFile(diff: string): Markup[][] {
  const files: Markup[][] = [];
  for (const line of diffLines(diff)) {
    if (line.kind === 'file') files.push([]);
    else if (line.kind !== 'header') files.at(-1)!.push(lineMarkup(line));
  }
  return files;
}

/** CSS counters number the lines, which keeps the page to one element a line. */
function lineMarkup({ kind, text, before, after }: DiffLine): Markup {
  const shown = text.replace(/\r$/, '');
  if (kind === 'added') return markup`<ins>${shown}</ins>`;
  if (kind === 'removed') return markup`<del>${shown}</del>`;
  if (kind === 'context') return markup`<span>${shown}</span>`;
  return markup`<small style="counter-set:old ${before - 1} new ${after - 1}">${shown}</small>`;
}

function fileDiff(stat: FileStat, lines: readonly Markup[], open: boolean): Markup {
  const nameStart = stat.file.lastIndexOf('/') + 1;
  const path = markup`<code>${stat.file.slice(0, nameStart)}<b>${stat.file.slice(nameStart)}</b></code>`;
  return markup`<details class="file" data-file="${stat.file}"${open && ' open'}><summary>${path}${lineCounts(stat)}</summary><pre>${lines}</pre></details>\n`;
}
