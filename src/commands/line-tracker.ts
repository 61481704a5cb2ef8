import type { Location } from '../plan/outcome';
import type { FileChange, Plan } from '../plan/plan';
import { cached } from '../support/collections';
import { diffLines } from '../workspace/diff-lines';
import { keepsLines, unifiedDiff } from '../workspace/unified-diff';

type Side = 'before' | 'after';

/** A run of changed lines: where it starts on each side, and its lines there. */
type Block = Record<Side, { start: number; lines: string[] }>;

/** Follows a line from the text that one phase starts from to the text that another starts from. */
export type LineTracker = <At extends Location>(at: At, fromPhase: number, toPhase: number) => At;

/** A phase counts lines in the output of the one before, which is not what the user's editor shows. */
export function trackLines(plan: Plan): LineTracker {
  const changes = plan.phases.map((phase) => new Map(phase.files.map((change) => [change.path, change])));
  const blocks = new Map<FileChange, Block[]>();
  const cross = (phase: number, file: string, line: number, from: Side, to: Side): number => {
    const change = changes[phase]!.get(file);
    if (!change || keepsLines(change)) return line;
    const changed = cached(blocks, change, () => blocksOf(change));
    return follow(changed, line, from, to);
  };
  return (at, fromPhase, toPhase) => {
    let { line } = at;
    for (let phase = fromPhase - 1; phase >= toPhase; phase--) line = cross(phase, at.file, line, 'after', 'before');
    for (let phase = fromPhase; phase < toPhase; phase++) line = cross(phase, at.file, line, 'before', 'after');
    return line === at.line ? at : { ...at, line };
  };
}

function blocksOf(change: FileChange): Block[] {
  const blocks: Block[] = [];
  let open: Block | undefined;
  for (const { kind, text, before, after } of diffLines(unifiedDiff(change))) {
    if (kind === 'added' || kind === 'removed') {
      if (!open) blocks.push((open = { before: { start: before, lines: [] }, after: { start: after, lines: [] } }));
      open[kind === 'added' ? 'after' : 'before'].lines.push(text);
    } else if (kind !== 'remark') {
      open = undefined;
    }
  }
  return blocks;
}

function follow(blocks: readonly Block[], line: number, from: Side, to: Side): number {
  const block = blocks.findLast((candidate) => candidate[from].start <= line);
  if (!block) return line;
  const { [from]: source, [to]: target } = block;
  const into = line - source.start;
  const text = source.lines[into];
  if (text === undefined) return target.start + target.lines.length + into - source.lines.length;
  return target.start + (mostAlike(text, target.lines) ?? Math.max(0, Math.min(into, target.lines.length - 1)));
}

/** The index of the line that shares the most words with `text`: a field keeps its type and name, not its position. */
function mostAlike(text: string, lines: readonly string[]): number | undefined {
  const wordsOf = (line: string): Set<string> => new Set(line.match(/[\p{L}\p{N}_$]+/gu));
  const words = [...wordsOf(text)];
  const shared = lines.map(wordsOf).map((own) => words.filter((word) => own.has(word)).length);
  const most = shared.reduce((left, right) => Math.max(left, right), 0);
  return most > 0 ? shared.indexOf(most) : undefined;
}
