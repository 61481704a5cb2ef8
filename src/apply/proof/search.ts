import type { Place } from '../../plan/outcome';
import { UserError } from '../../support/user-error';
import { memberKey, memberKeys, type PlannedChange } from './changes';
import type { Clue, Failure } from './clues';

/** A plan with some members held back. */
export interface Variant {
  /** The same for variants that give the same files. */
  readonly id: string;
  readonly changes: readonly PlannedChange[];
}

/** What the search needs of a project. Planning is cheap and running is slow. */
export interface Experiments<Planned extends Variant> {
  /** With nothing held back. */
  readonly whole: Planned;
  plan(isWithheld: (place: Place, phase: number) => boolean): Promise<Planned>;
  /** Runs the command on the variant, and compares that with the run before any change. */
  run(variant: Planned): Promise<Failure | undefined>;
}

export interface Culprit {
  readonly change: PlannedChange;
  readonly evidence: string;
}

interface Failed<Planned> {
  readonly variant: Planned;
  readonly failure: Failure;
}

/** How often a clue may mislead before bisection takes over. */
const MOST_WRONG_GUESSES = 2;
/** Up to this many suspects, each gets a run of its own. */
const FEW_SUSPECTS = 4;

/**
 * Finds changes without which the plan passes. Each of them has failed twice, and the plan without them has passed.
 * It throws if one set of files both passes and fails.
 */
export function findCulprits<Planned extends Variant>(experiments: Experiments<Planned>): Promise<Culprit[]> {
  return new Search(experiments).find();
}

class Search<Planned extends Variant> {
  private readonly culprits: Culprit[] = [];
  /** Withheld because a clue points at them, and still to be confirmed. */
  private suspects: PlannedChange[] = [];
  private readonly results = new Map<string, Failure | undefined>();
  private lastPassed: Planned | undefined;
  private hasRepeated = false;

  constructor(private readonly experiments: Experiments<Planned>) {}

  async find(): Promise<Culprit[]> {
    await this.withholdUntilPassing();
    await this.confirm(this.suspects);
    await this.requireSomePass();
    return this.culprits;
  }

  private async withholdUntilPassing(): Promise<void> {
    // The first run that failed in the present way, and what was suspected then.
    let first: (Failed<Planned> & { readonly suspects: PlannedChange[] }) | undefined;
    for (let wrongGuesses = 0; ;) {
      const variant = await this.planWithout(this.suspects);
      const failure = await this.judge(variant);
      if (!failure) return;
      if (failure.key === first?.failure.key) wrongGuesses++;
      else [first, wrongGuesses] = [{ variant, failure, suspects: this.suspects }, 0];
      if (wrongGuesses < MOST_WRONG_GUESSES && this.follow(failure.clues)) continue;

      this.suspects = first.suspects;
      // Bisection would turn a command that fails at random into a verdict on some change.
      if (wrongGuesses > 0) await this.requireSomePass();
      else if (!this.hasRepeated) await this.judge(first.variant, 'again');
      this.hasRepeated = true;
      this.culprits.push(await this.bisect(first));
      first = undefined;
    }
  }

  /** Withholds the likeliest suspect of each clue, and says whether there was one. */
  private follow(clues: readonly Clue[]): boolean {
    const withheld = memberKeys([...this.suspects, ...this.culprits.map(({ change }) => change)]);
    const likeliest = clues.flatMap(({ suspects }) => suspects.find((one) => !isAmong(one, withheld)) ?? []);
    for (const suspect of likeliest) {
      if (isAmong(suspect, memberKeys(this.suspects))) continue;
      const own = memberKeys([suspect]);
      this.suspects = [...this.suspects.filter((earlier) => !isAmong(earlier, own)), suspect];
    }
    return likeliest.length > 0;
  }

  /** The change that ends the shortest failing start of the list. Those that have passed together come first. */
  private async bisect({ variant, failure }: Failed<Planned>): Promise<Culprit> {
    const passed = memberKeys(this.lastPassed?.changes ?? []);
    const sound = variant.changes.filter((change) => isAmong(change, passed));
    const changes = [...sound, ...variant.changes.filter((change) => !isAmong(change, passed))];
    let [passing, failing] = [sound.length < changes.length ? sound.length : 0, changes.length];
    while (failing - passing > 1) {
      const middle = (passing + failing) >> 1;
      const kept = memberKeys(changes.slice(0, middle));
      const result = await this.judge(await this.experiments.plan((...member) => !kept.has(memberKey(...member))));
      if (result) [failing, failure] = [middle, result];
      else passing = middle;
    }
    await this.requireSomePass();
    const change = changes[failing - 1]!;
    const withheld = memberKeys(this.culprits.map((culprit) => culprit.change));
    if (isAmong(change, withheld)) {
      throw new UserError(`The change to ${change.files[0]} is at fault and cannot be withdrawn. ${failure.evidence}`);
    }
    return culpritOf(change, failure);
  }

  /** Puts suspects back into the plan that passes. Those with which it fails again are culprits. */
  private async confirm(group: readonly PlannedChange[]): Promise<void> {
    if (group.length <= FEW_SUSPECTS) {
      for (const suspect of group) {
        const failure = await this.putBack([suspect]);
        if (failure) this.convict(suspect, failure);
      }
      return;
    }
    const failure = await this.putBack(group);
    if (!failure) return;
    const named = memberKeys(failure.clues.flatMap(({ isDirect, suspects }) => (isDirect ? suspects.slice(0, 1) : [])));
    const rest = group.filter((suspect) => !isAmong(suspect, named));
    for (const suspect of group) if (!rest.includes(suspect)) this.convict(suspect, failure);
    if (rest.length < group.length) return this.confirm(rest);
    await this.confirm(group.slice(0, group.length >> 1));
    await this.confirm(group.slice(group.length >> 1));
  }

  private async putBack(group: readonly PlannedChange[]): Promise<Failure | undefined> {
    const others = this.suspects.filter((suspect) => !group.includes(suspect));
    const failure = await this.judge(await this.planWithout(others), 'again');
    if (!failure) this.suspects = others;
    return failure;
  }

  private convict(suspect: PlannedChange, failure: Failure): void {
    this.suspects = this.suspects.filter((other) => other !== suspect);
    this.culprits.push(culpritOf(suspect, failure));
  }

  private async planWithout(suspects: readonly PlannedChange[]): Promise<Planned> {
    const withheld = memberKeys([...suspects, ...this.culprits.map(({ change }) => change)]);
    if (withheld.size === 0) return this.experiments.whole;
    return this.experiments.plan((place, phase) => withheld.has(memberKey(place, phase)));
  }

  /** Runs only what is not known yet, or with `again` what has failed before. */
  private async judge(variant: Planned, again?: 'again'): Promise<Failure | undefined> {
    if (variant.changes.length === 0) return undefined;
    const earlier = this.results.get(variant.id);
    if (this.results.has(variant.id) && !(earlier && again)) return earlier;
    const failure = await this.experiments.run(variant);
    if (earlier && !failure) throw doesNotRepeat('The same files failed once and then passed.', earlier);
    if (earlier?.isSilent && failure?.isSilent && earlier.key !== failure.key) {
      throw doesNotRepeat('The same files gave other beans each time.', failure);
    }
    this.results.set(variant.id, failure);
    if (!failure) this.lastPassed = variant;
    return failure;
  }

  /** If every run since the first has failed, the first may have left something behind, such as a database. */
  private async requireSomePass(): Promise<void> {
    if (this.lastPassed || this.results.size === 0) return;
    const unchanged = await this.experiments.plan(() => true);
    const failure = await this.experiments.run(unchanged);
    if (failure) throw doesNotRepeat('Two runs without any change differ from each other.', failure);
    this.lastPassed = unchanged;
  }
}

function isAmong({ members, phase }: PlannedChange, keys: ReadonlySet<string>): boolean {
  return members.every((member) => keys.has(memberKey(member, phase)));
}

function culpritOf(change: PlannedChange, failure: Failure): Culprit {
  const own = memberKeys([change]);
  const clue = failure.clues.find(({ suspects }) => suspects.some((suspect) => isAmong(suspect, own)));
  return { change, evidence: clue?.evidence ?? failure.evidence };
}

function doesNotRepeat(observation: string, { evidence }: Failure): UserError {
  return new UserError(
    `The difference does not repeat, so no change can be blamed for it. ${observation}\n${evidence}\n` +
      'Make the command give the same result each time, and run again.',
  );
}
