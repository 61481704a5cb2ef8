import { basename } from 'node:path';
import type { FileChange, Plan } from '../../plan/plan';
import type { RecordDifference } from '../../record/difference';
import { append, groupBy, unique } from '../../support/collections';
import { changesOf, declares, finalTexts, isWholeFile, type PlannedChange } from './changes';
import {
  accusedWords,
  type CompileError,
  compileErrors,
  failingTest,
  lastWords,
  rootCause,
  withoutNumbers,
  wordsIn,
} from './output';

export interface Clue {
  readonly evidence: string;
  /** The likeliest first. */
  readonly suspects: readonly PlannedChange[];
  /** The fault is in the first suspect's own file or member. */
  readonly isDirect: boolean;
}

/** How a run differs from the one before any change. */
export interface Failure {
  readonly evidence: string;
  /** The same for runs that go wrong in the same way. */
  readonly key: string;
  readonly clues: readonly Clue[];
  /** Only the records differ. Unlike an error's text, they are the same each time that the same files run. */
  readonly isSilent?: boolean;
}

export interface Symptoms {
  /** Such as "failed with exit code 1". */
  readonly ending: string | undefined;
  /** The output that is new. */
  readonly lines: readonly string[];
  readonly differences: readonly RecordDifference[];
}

/** Undefined if the run is like the first. */
export function diagnose({ ending, lines, differences }: Symptoms, plan: Plan): Failure | undefined {
  if (!ending && differences.length === 0) return undefined;
  const index = new ChangeIndex(plan);
  const errors = ending ? compileErrors(lines) : [];
  if (errors.length > 0) {
    const byFile = groupBy(errors, ({ path }) => path);
    return failureOf([...byFile.values()].map(([error]) => compileClue(error!, index)));
  }
  const test = ending && failingTest(lines);
  const preface = test ? [`A test fails: ${sentence(test)}`] : [];
  const seen = differences.map((difference) => recordClue(difference, preface, index));
  const pointed = seen.filter(({ suspects }) => suspects.length > 0);
  if (!ending) {
    const key = seen
      .map(({ evidence }) => evidence)
      .sort()
      .join();
    return { ...failureOf(pointed.length > 0 ? pointed : seen), key, isSilent: true };
  }
  if (pointed.length > 0) return failureOf(pointed);

  const cause = rootCause(lines) ?? (test ? undefined : lastWords(lines));
  // Surefire's summary repeats the start of the exception's message.
  const isSaid = !cause || test?.includes(cause.replace(/^\S+: /, '').slice(0, 30));
  const parts = [...(test ? preface : [`The command ${ending}.`]), ...(isSaid ? [] : [sentence(cause)])];
  return failureOf([{ evidence: parts.join(' '), suspects: index.named(accusedWords(lines)), isDirect: false }]);
}

function failureOf(clues: readonly Clue[]): Failure {
  return { evidence: clues[0]!.evidence, key: withoutNumbers(clues.map(({ evidence }) => evidence).join()), clues };
}

function sentence(text: string): string {
  return /[.!?:]$/.test(text) ? text : `${text}.`;
}

function compileClue(error: CompileError, index: ChangeIndex): Clue {
  const { own, authors } = index.at(error);
  // An error in a line that nothing changed is most often about a class that the line uses.
  const named = index.named(wordsIn(error.text.replace(/^\S+/, '')));
  const evidence = `It does not compile: ${sentence(error.text)}`;
  const suspects = unique([...authors, ...named, ...own]);
  return { evidence, suspects, isDirect: own.includes(suspects[0]!) };
}

function recordClue({ kind, message, classes, field }: RecordDifference, preface: string[], index: ChangeIndex): Clue {
  const changes = unique(classes.flatMap((name) => index.declaring(name)));
  const owners = field ? index.declaring(classes[0]!) : [];
  const members = owners.flatMap((change) => {
    const own = change.members.filter(
      (place) => place.class === classes[0]!.replaceAll('$', '.') && place.member === field,
    );
    return own.length > 0 ? [{ ...change, members: own }] : [];
  });
  // Naming a bean is the likeliest cause if one is gone or new, and otherwise the least likely.
  const naming = changes.filter(({ members: [place] }) => place && !place.member && !isWholeFile(place));
  const others = changes.filter((change) => !naming.includes(change));
  const suspects = [...members, ...(kind === 'bean' ? [...naming, ...others] : [...others, ...naming])];
  return { evidence: [...preface, message].join(' '), suspects, isDirect: members.length > 0 };
}

/** Finds a plan's changes by what output and records call them. */
class ChangeIndex {
  private readonly byWord = new Map<string, PlannedChange[]>();
  private readonly texts: ReadonlyMap<string, string>;

  constructor(private readonly plan: Plan) {
    this.texts = finalTexts(plan);
    for (const change of changesOf(plan).sort((left, right) => this.riskOf(right) - this.riskOf(left))) {
      const files = change.files.flatMap((file) => [basename(file), basename(file, '.java')]);
      const classes = change.members.flatMap((place) => /(?:^|\.)([A-Z]\w*)$/.exec(place.class)?.[1] ?? []);
      for (const word of unique([...files, ...classes])) append(this.byWord, word, change);
    }
  }

  named(words: readonly string[]): PlannedChange[] {
    return unique(words.flatMap((word) => this.byWord.get(word) ?? []));
  }

  declaring(binaryName: string): PlannedChange[] {
    const name = binaryName.replaceAll('$', '.');
    return this.named(wordsIn(binaryName)).filter(
      ({ files, members }) =>
        files.some((file) => declares(file, binaryName)) || members.some((at) => at.class === name),
    );
  }

  /** The changes to the error's file. `authors` wrote its line. */
  at({ path, line }: CompileError): { own: PlannedChange[]; authors: PlannedChange[] } {
    const isIt = (file: string): boolean => `/${path}`.endsWith(`/${file}`) || `/${file}`.endsWith(`/${path}`);
    const wrote = ({ files, phase }: PlannedChange): boolean => {
      const file = files.find(isIt)!;
      const text = this.texts.get(file)?.split('\n')[line - 1]?.trim();
      const { before, after } = this.fileChange(phase, file);
      return !!text && after.includes(text) && !before.includes(text);
    };
    const own = this.named([basename(path)]).filter(({ files }) => files.some(isIt));
    return { own, authors: own.filter(wrote) };
  }

  /** A transform of the user's has had no self-check. Naming a bean does the least. */
  private riskOf({ members }: PlannedChange): number {
    if (members.some(isWholeFile)) return 2;
    return members.some((place) => place.member) ? 1 : 0;
  }

  private fileChange(phase: number, file: string): FileChange {
    return this.plan.phases[phase]!.files.find(({ path }) => path === file)!;
  }
}
