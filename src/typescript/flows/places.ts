import { append, cached } from '../../support/collections';
import type { FileFacts } from '../syntax/facts';
import { type ConstructorUse, type Flow, isKey, type Reference, stepsMatch } from '../syntax/flow-facts';
import { readFlows } from './read-flows';

/** A variable, or an expression such as `registry.create()`, with the flows of its file that lead to it and from it. */
export class Place {
  readonly incoming: Flow[] = [];
  readonly outgoing: Flow[] = [];
  readonly uses: ConstructorUse[] = [];
  readonly children = new Map<string, Place>();

  constructor(
    readonly file: FileFacts,
    readonly root: string,
    readonly path: readonly string[],
    readonly parent?: Place,
  ) {}

  /** The last step, or else the variable's name. */
  get name(): string {
    return this.path.at(-1) ?? this.root.replace(/@.*/, '');
  }

  at(...steps: readonly string[]): Place {
    return steps.reduce<Place>(
      (parent, step) =>
        cached(parent.children, step, () => new Place(this.file, this.root, [...parent.path, step], parent)),
      this,
    );
  }

  /** The places below this one that a step may mean. */
  matching(step: string): Place[] {
    return [...this.children.values()].filter(({ name }) => stepsMatch(name, step));
  }
}

const roots = new WeakMap<FileFacts, Map<string, Place>>();
const members = new WeakMap<FileFacts, Map<string, Place[]>>();

/** A place has no flows until `readPlaces` has read its file. */
export function placeIn(file: FileFacts, { root, path }: Reference): Place {
  const known = cached(roots, file, () => new Map<string, Place>());
  return cached(known, root, () => new Place(file, root, [])).at(...path);
}

/** Gives the file's places their flows, and lists the members that it mentions by their names. */
export function readPlaces(file: FileFacts): ReadonlyMap<string, readonly Place[]> {
  return cached(members, file, () => {
    const mentioned = new Set<Place>();
    const mention = (reference: Reference): Place => {
      const place = placeIn(file, reference);
      for (let one = place; one.parent; one = one.parent) mentioned.add(one);
      return place;
    };
    const { flows, uses } = readFlows(file);
    for (const flow of flows) {
      mention(flow.from).outgoing.push(flow);
      mention(flow.to).incoming.push(flow);
    }
    for (const use of uses) mention(use.of).uses.push(use);
    const byName = new Map<string, Place[]>();
    for (const place of mentioned) if (isKey(place.name)) append(byName, place.name, place);
    return byName;
  });
}
