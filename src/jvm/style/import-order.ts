import { cached, mapDefined } from '../../support/collections';

/** Where one import stands in relation to another. */
export interface Relation {
  readonly comesFirst: boolean;
  /** Whether a blank line parts them. */
  readonly isApart: boolean;
}

/** An import's name and a dot, with the number of its group. */
type Placed = readonly [name: string, group: number];

/** No style tells packages apart that share this many parts. */
export const FAMILY_DEPTH = 3;

/** The order that a project's files keep their imports in, whichever tool or setting sees to that. */
export class ImportOrder {
  private readonly blocks: readonly (readonly Placed[])[];
  private readonly places = new Map<string, readonly number[]>();
  private readonly relations = new Map<string, Relation | undefined>();

  constructor(texts: readonly string[]) {
    this.blocks = texts.map((text) => {
      let group = 0;
      return [...text.matchAll(/^import ([\w$.]+)[.*]*;[ \t\r]*\n([ \t\r]*\n)?/gm)].map(([, name, blank]) => [
        `${name}.`,
        blank ? group++ : group,
      ]);
    });
  }

  /** Goes by the closest relatives of the two that some files have both of. */
  relation(name: string, other: string): Relation | undefined {
    const [own, theirs] = [name.split('.'), other.split('.')];
    const shared = own.findIndex((part, index) => part !== theirs[index]);
    if (shared >= FAMILY_DEPTH) return { comesFirst: name < other, isApart: false };
    for (let depth = FAMILY_DEPTH; depth > shared; depth--) {
      for (let otherDepth = FAMILY_DEPTH; otherDepth > shared; otherDepth--) {
        const [left, right] = [own.slice(0, depth).join('.'), theirs.slice(0, otherDepth).join('.')];
        const found = cached(this.relations, `${left} ${right}`, () => this.vote(`${left}.`, `${right}.`));
        if (found) return found;
      }
    }
    return undefined;
  }

  /** For each block, the index of its first import with this prefix. */
  private placesOf(prefix: string): readonly number[] {
    return cached(this.places, prefix, () =>
      this.blocks.map((block) => block.findIndex(([name]) => name.startsWith(prefix))),
    );
  }

  private vote(left: string, right: string): Relation | undefined {
    const [lefts, rights] = [this.placesOf(left), this.placesOf(right)];
    const votes = mapDefined(this.blocks.keys(), (index): Relation | undefined => {
      const [block, own, theirs] = [this.blocks[index]!, lefts[index]!, rights[index]!];
      return own < 0 || theirs < 0
        ? undefined
        : { comesFirst: own < theirs, isApart: block[own]![1] !== block[theirs]![1] };
    });
    const most = (key: keyof Relation): boolean => votes.filter((vote) => vote[key]).length * 2 > votes.length;
    return votes.length > 0 ? { comesFirst: most('comesFirst'), isApart: most('isApart') } : undefined;
  }
}
