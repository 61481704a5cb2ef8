import { cached } from '../../support/collections';
import { indentAt, lineBreakAt, startsLine } from '../../workspace/lines';
import type { Model } from '../model/model';
import type { ProjectClass } from '../symbols/project-class';
import type { FileFacts } from '../syntax/facts';

/** Habits with two spellings: a pattern for the first, and one for the second. */
const HABITS = {
  singleQuotes: [/(?:from |[(=:] ?)'/g, /(?:from |[(=:] ?)"/g],
  semicolons: [/[\w)'"];[ \t]*\r?$/gm, /^[ \t]*(?:import|return|const|this\.).*[\w)'"][ \t]*\r?$/gm],
  trailingCommas: [/\w: [^\n]*,\r?\n\s*\)(?: ?\{|:)/g, /\w: [^\n]*[\w>\]]\r?\n\s*\)(?: ?\{|:)/g],
  spacedEmptyBody: [/(?:\)|void) \{ \}/g, /(?:\)|void) \{\}/g],
} as const;

type Habit = keyof typeof HABITS;

/** What holds where nothing in the project shows a preference. */
const USUAL: Record<Habit, boolean> = {
  singleQuotes: true,
  semicolons: true,
  trailingCommas: true,
  spacedEmptyBody: false,
};

const leanings = new WeakMap<FileFacts, Map<Habit, number>>();
const projectLeanings = new WeakMap<Model, Map<Habit, number>>();

function leaning(file: FileFacts, habit: Habit): number {
  return cached(
    cached(leanings, file, () => new Map()),
    habit,
    () => {
      const [first, second] = HABITS[habit].map((pattern) => file.text.match(pattern)?.length ?? 0);
      return first! - second!;
    },
  );
}

/** Whether the file has a habit; if it does not show, whether the project has. */
export function hasHabit(file: FileFacts, habit: Habit, model: Model): boolean {
  const overall = (): number =>
    cached(
      cached(projectLeanings, model, () => new Map()),
      habit,
      () => model.sources.files.reduce((sum, one) => sum + Math.sign(leaning(one, habit)), 0),
    );
  const lean = leaning(file, habit) || overall();
  return lean === 0 ? USUAL[habit] : lean > 0;
}

const widths = new WeakMap<FileFacts, number>();

/** The width that the file's lines keep to, as far as they show. */
export function widthOf(file: FileFacts): number {
  return cached(widths, file, () => {
    const longest = file.text.split(/[\r\n]/).reduce((most, line) => Math.max(most, line.length), 0);
    return longest <= 80 ? 80 : Math.min(Math.max(longest, 100), 160);
  });
}

export function stepOf({ text }: FileFacts): string {
  return /^(?:\t| {2,4})(?=\S)/m.exec(text)?.[0] ?? '  ';
}

export interface ClassStyle {
  readonly lineBreak: string;
  /** The indentation of the members. */
  readonly indent: string;
  /** One level of indentation. */
  readonly step: string;
  /** The width up to which lines may be joined. */
  readonly width: number;
  readonly braceOnOwnLine: boolean;
  readonly semicolon: string;
  readonly trailingComma: string;
  readonly emptyBody: string;
}

export function styleOf(owner: ProjectClass, model: Model): ClassStyle {
  const { file, members, head, body } = owner;
  const { text } = file;
  const outer = indentAt(text, head.start);
  const first = members.find(({ start }) => startsLine(text, start));
  const indent = first ? indentAt(text, first.start) : outer + stepOf(file);
  return {
    lineBreak: lineBreakAt(text, owner.ctor?.start ?? first?.start ?? body.start),
    indent,
    step: (indent.startsWith(outer) && indent.slice(outer.length)) || '  ',
    width: widthOf(file),
    braceOnOwnLine: startsLine(text, body.start),
    semicolon: hasHabit(file, 'semicolons', model) ? ';' : '',
    trailingComma: hasHabit(file, 'trailingCommas', model) ? ',' : '',
    emptyBody: hasHabit(file, 'spacedEmptyBody', model) ? '{ }' : '{}',
  };
}
