import type { FileStat, PhaseResult } from '../../commands/results/plan';
import { groupBy } from '../../support/collections';
import { digits, shortName } from '../../support/words';
import { type DiffLine, diffLines } from '../../workspace/diff-lines';
import { type Markup, markup } from './markup';

/** What one phase does to one file. */
export interface FileDiff extends FileStat {
  /** The index of the phase. */
  readonly phase: number;
  readonly members: readonly string[];
  readonly lines: readonly Markup[];
}

export function fileDiffsOf({ changed, files, diff }: PhaseResult, phase: number): FileDiff[] {
  const lines = linesByFile(diff);
  const places = groupBy(changed, ({ file }) => file);
  return files.map((stat, at) => ({
    ...stat,
    phase,
    members: places.get(stat.file)?.map(shortName) ?? [],
    lines: lines[at] ?? [],
  }));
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

interface Placement {
  /** The counters that the file adds to. */
  readonly scopes: string;
  /** What a search finds it by, besides its path and members. */
  readonly keywords: string;
  readonly open: boolean;
}

export function fileMarkup(diff: FileDiff, { scopes, keywords, open }: Placement): Markup {
  const { file, members, added, removed, lines } = diff;
  const nameStart = file.lastIndexOf('/') + 1;
  return markup`<details class="file" data-in="${scopes}" data-file="${file}" data-search="${keywords}"
data-members="${members.join('\t')}" data-added="${added}" data-removed="${removed}"${open && ' open'}><summary>
<code>${file.slice(0, nameStart)}<b>${file.slice(nameStart)}</b></code>
<span class="added">+${digits(added)}</span> <span class="removed">−${digits(removed)}</span></summary><pre>${lines}</pre></details>\n`;
}
