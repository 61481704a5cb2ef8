import { cached } from '../../support/collections';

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

  private vote(left: string, right: string): Relation | undefined {
    const votes = this.blocks.flatMap((block): Relation[] => {
      const at = (prefix: string): number => block.findIndex(([name]) => name.startsWith(prefix));
      const [own, theirs] = [at(left), at(right)];
      return own < 0 || theirs < 0 ? [] : [{ comesFirst: own < theirs, isApart: block[own]![1] !== block[theirs]![1] }];
    });
    const most = (key: keyof Relation): boolean => votes.filter((vote) => vote[key]).length * 2 > votes.length;
    return votes.length > 0 ? { comesFirst: most('comesFirst'), isApart: most('isApart') } : undefined;
  }
}
