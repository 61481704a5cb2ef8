import { append, compareText, groupBy, unique } from '../support/collections';
import { stronglyConnected } from '../support/graph';
import { soundOrder } from './part-order';
import type { FileChange, PhasePlan, Plan } from './plan';

/** What one commit or patch holds: every phase's changes to some files. No two parts share a file. */
export interface PlanPart {
  /** Its module or package. If several must land together, their names with commas between. */
  readonly name: string;
  /** One for each phase of the plan. */
  readonly phases: readonly PhasePlan[];
}

export interface SplitRules {
  /** The module or package of a file. */
  nameOf(file: string): string;
  /** The files in which the self-check finds a fault when just these have their new texts. */
  faultyFiles(texts: ReadonlyMap<string, string>): readonly string[];
}

/** The names of parts that land together. */
type Piece = readonly string[];

/** Splits a plan, in an order in which the project builds and starts after each part. Those with only skips are last. */
export function splitPlan(plan: Plan, rules: SplitRules): PlanPart[] {
  const homes = homesOf(plan, rules.nameOf);
  const homeOf = (file: string): string => homes.get(file) ?? rules.nameOf(file);
  const changes = groupBy(
    plan.phases.flatMap(({ files }) => files),
    ({ path }) => homeOf(path),
  );
  const needed = neededParts(plan, homeOf);
  const pieces: Piece[] = stronglyConnected([...changes.keys()].sort(compareText), (name) => needed.get(name) ?? []);
  const pieceOf = new Map(pieces.flatMap((piece) => piece.map((name) => [name, piece])));

  const batches = soundOrder(pieces, {
    needs: (piece) =>
      piece
        .flatMap((name) => needed.get(name) ?? [])
        .flatMap((name) => (piece.includes(name) ? [] : [pieceOf.get(name)!])),
    culprits(landed) {
      // A later phase's text replaces an earlier one's.
      const texts = new Map(
        landed.flat().flatMap((name) => changes.get(name)!.map(({ path, after }) => [path, after])),
      );
      const faulty = rules.faultyFiles(texts);
      if (faulty.length === 0) return undefined;
      return unique(faulty.filter((file) => texts.has(file)).map((file) => pieceOf.get(homeOf(file))!));
    },
  }).map((batch) => batch.flat().sort(compareText));

  const others = plan.phases
    .flatMap(({ changed, skipped }) => [...changed, ...skipped])
    .map(({ file }) => homeOf(file));
  const unchanged = unique(others).filter((name) => !changes.has(name));
  return partsFrom(plan, [...batches, ...unchanged.sort(compareText).map((name) => [name])], homeOf);
}

/** Files that changes tie together, in one phase or across several, all go where most of their members are. */
function homesOf(plan: Plan, nameOf: SplitRules['nameOf']): Map<string, string> {
  const ties = new Map<string, string[]>();
  const groups = plan.phases.flatMap((phase) => phase.groups);
  for (const { files, members } of groups) {
    const all = unique([...files, ...members.map(({ file }) => file)]);
    // A ring, so that each file reaches every other.
    all.forEach((file, index) => append(ties, file, all[(index + 1) % all.length]!));
  }
  const members = groupBy(
    groups.flatMap((group) => group.members),
    ({ file }) => file,
  );
  const homes = new Map<string, string>();
  for (const files of stronglyConnected(ties.keys(), (file) => ties.get(file)!)) {
    const weightOf = (own: readonly string[]): number => own.flatMap((file) => members.get(file) ?? []).length;
    const [home] = [...groupBy(files, nameOf)].sort(
      ([left, ofLeft], [right, ofRight]) => weightOf(ofRight) - weightOf(ofLeft) || compareText(left, right),
    )[0]!;
    for (const file of files) homes.set(file, home);
  }
  return homes;
}

/**
 * For each part, those that it needs in order to compile, which the self-check cannot tell. A phase may write a call of
 * a constructor that an earlier phase made, so new lines come after the earlier changes to the classes that they name.
 */
function neededParts({ phases }: Plan, homeOf: (file: string) => string): Map<string, string[]> {
  const needed = new Map<string, string[]>();
  const reshaped = new Map<string, string[]>();
  for (const { files } of phases) {
    for (const change of reshaped.size > 0 ? files : []) {
      for (const word of newWords(change)) {
        for (const part of reshaped.get(word) ?? []) append(needed, homeOf(change.path), part);
      }
    }
    for (const { path, before, after } of files) {
      if (withoutAnnotationArguments(before) === withoutAnnotationArguments(after)) continue;
      for (const [, name] of after.matchAll(TYPE_DECLARATION)) append(reshaped, name!, homeOf(path));
    }
  }
  return needed;
}

const WORD = /[\p{L}\p{N}_$]+/gu;
const TYPE_DECLARATION = /\b(?:class|interface|record|enum)\s+([\p{L}\p{N}_$]+)/gu;

function newWords({ before, after }: FileChange): string[] {
  const linesOf = (text: string): string[] => text.split(/[\r\n]+/);
  const old = groupBy(linesOf(before), (line) => line);
  const added = linesOf(after).filter((line) => old.get(line)?.pop() === undefined);
  return unique(added.flatMap((line) => line.match(WORD) ?? []));
}

/** Naming a bean changes nothing that another file needs in order to compile. */
function withoutAnnotationArguments(text: string): string {
  return text.replace(/(@[\w.]+)\([^()]*\)/g, '$1');
}

function partsFrom(plan: Plan, batches: readonly Piece[], homeOf: (file: string) => string): PlanPart[] {
  const batchOf = new Map(batches.flatMap((batch) => batch.map((name) => [name, batch])));
  const sorted = <Item>(items: readonly Item[], fileOf: (item: Item) => string): Map<Piece | undefined, Item[]> =>
    groupBy(items, (item) => batchOf.get(homeOf(fileOf(item))));
  const cutters = plan.phases.map((phase) => {
    const changed = sorted(phase.changed, ({ file }) => file);
    const skipped = sorted(phase.skipped, ({ file }) => file);
    const files = sorted(phase.files, ({ path }) => path);
    const groups = sorted(phase.groups, (group) => group.files[0] ?? group.members[0]!.file);
    return (batch: Piece): PhasePlan => ({
      ...phase,
      changed: changed.get(batch) ?? [],
      skipped: skipped.get(batch) ?? [],
      files: files.get(batch) ?? [],
      groups: groups.get(batch) ?? [],
    });
  });
  return batches.map((batch) => ({ name: batch.join(', '), phases: cutters.map((cut) => cut(batch)) }));
}

/** The plan cut down to some of its parts. */
export function joinParts(plan: Plan, parts: readonly PlanPart[]): Plan {
  const phases = plan.phases.map((phase, index) => {
    const own = <Item>(itemsOf: (phase: PhasePlan) => readonly Item[]): Item[] => {
      const kept = new Set(parts.flatMap((part) => itemsOf(part.phases[index]!)));
      return itemsOf(phase).filter((item) => kept.has(item));
    };
    return {
      ...phase,
      changed: own(({ changed }) => changed),
      skipped: own(({ skipped }) => skipped),
      files: own(({ files }) => files),
      groups: own(({ groups }) => groups),
    };
  });
  return { ...plan, phases };
}
