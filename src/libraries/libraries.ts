import type { TypeName } from '../jvm/symbols/symbols';
import { cached } from '../support/collections';
import { Memo } from '../support/memo';
import { BUILT_IN_LIBRARIES } from './built-in';
import type { Library } from './definition/library';
import { NameSet } from './name-set';

/** The facts of a `Library` that are lists of names. */
export type Listing = {
  [Key in keyof Library]-?: Library[Key] extends readonly string[] | undefined ? Key : never;
}[keyof Library];

const PLAIN_CLASS_NAME = /^[\w.]+\.[A-Z]\w*$/;

/** What is known of all libraries together. */
export class Libraries {
  /** Every class that a fact names, with its direct supertypes. This also settles wildcard imports. */
  readonly knownTypes = new Map<string, readonly string[]>();
  readonly stereotypes: ReadonlyMap<string, string>;
  readonly beanNames: ReadonlySet<string>;
  private readonly collectors: readonly { readonly into: NameSet; readonly from: readonly string[] }[];
  private readonly all: readonly Library[];
  private readonly sets = new Memo((fact: Listing) => new NameSet(this.all.flatMap((library) => library[fact] ?? [])));
  private readonly creators = new Memo((library: Library) => new NameSet(library.instantiates ?? []));

  constructor(added: readonly Library[] = []) {
    this.all = [...BUILT_IN_LIBRARIES, ...added];
    this.stereotypes = new Map(this.all.flatMap(({ stereotypes = {} }) => Object.entries(stereotypes)));
    this.beanNames = new Set(this.all.flatMap(({ beanNames = [] }) => beanNames));
    this.collectors = this.all
      .flatMap(({ collects = [] }) => collects)
      .map(({ into, from }) => ({ into: new NameSet(into), from }));
    const listed = this.all
      .flatMap((library) => Object.values(library).flat())
      .filter((name) => typeof name === 'string');
    for (const name of [...listed, ...this.stereotypes.keys()].map((entry) => entry.split('#')[0]!)) {
      if (PLAIN_CLASS_NAME.test(name)) this.knownTypes.set(name, []);
    }
    for (const [name, supertypes] of this.all.flatMap(({ types = {} }) => Object.entries(types))) {
      this.knownTypes.set(name, [...(this.knownTypes.get(name) ?? []), ...supertypes]);
      for (const supertype of supertypes) cached(this.knownTypes, supertype, () => []);
    }
  }

  /** The classes and methods of which some library states this fact. */
  that(fact: Listing): NameSet {
    return this.sets.get(fact);
  }

  /** The types of the project's beans that a library's bean is built from, or undefined if they are not known. */
  partsOf({ name }: TypeName): readonly string[] | undefined {
    return this.collectors.find(({ into }) => into.mayHave({ name, isGuess: true }))?.from;
  }

  /** The name of the library that creates a class with this supertype or annotation. */
  creatorOf(sign: TypeName): string | undefined {
    if (!this.that('instantiates').mayHave(sign)) return undefined;
    return this.all.find((library) => this.creators.get(library).mayHave(sign))?.name;
  }
}
