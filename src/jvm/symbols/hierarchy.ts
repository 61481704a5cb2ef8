import { cached, flatMap, NONE, unique } from '../../support/collections';
import { Memo } from '../../support/memo';
import { simpleName } from './names';
import type { ClassType, CodeFile, TypeName, TypeSymbol } from './symbols';
import { isSameClass, ownType, rawType, substitute } from './types';

export interface TypeFinder {
  filesExtending(simpleName: string): readonly CodeFile[];
  typesIn(files: readonly CodeFile[]): TypeSymbol[];
}

export interface LibraryTypes {
  /** Those that are known without their jars, with some of their direct supertypes. */
  readonly knownTypes: ReadonlyMap<string, readonly string[]>;
  /** Whether `knownTypes` has all the direct supertypes of a type. */
  hasKnownSupertypes(fullName: string): boolean;
  /** The class from a jar. */
  libraryClass(fullName: string): TypeSymbol | undefined;
}

/** Supertypes and subtypes. Nothing here recurses, as generated hierarchies can be thousands deep. */
export class Hierarchy {
  private readonly below = new Memo((type: TypeSymbol) => this.findSubtypes(type));
  private readonly library = new Map<TypeSymbol, readonly TypeName[]>();
  private readonly ofLibraryType = new Map<string, readonly TypeName[]>();
  private readonly unread = new Memo((ancestors: readonly TypeName[]) =>
    ancestors.filter((one) => !this.libraries.hasKnownSupertypes(one.name) && !this.classOf(one)),
  );
  private readonly superclasses = new Map<TypeSymbol, TypeSymbol | undefined>();

  constructor(
    private readonly program: TypeFinder,
    private readonly libraries: LibraryTypes,
  ) {}

  classOf({ name, declaration, isGuess }: TypeName): TypeSymbol | undefined {
    return declaration ?? (isGuess ? undefined : this.libraries.libraryClass(name));
  }

  /** The library ancestors of a type whose own supertypes are not known. It may extend anything through them. */
  unreadAncestors(type: TypeName): readonly TypeName[] {
    return this.unread.get(this.libraryAncestors(type));
  }

  isFullyKnown(type: TypeName): boolean {
    return this.unreadAncestors(type).length === 0;
  }

  /** The superclass if it is the project's. Following it always ends, even where classes extend each other. */
  superclass(type: TypeSymbol): TypeSymbol | undefined {
    if (!type.superclass?.declaration) return undefined;
    if (!this.superclasses.has(type)) {
      const path = new Set<TypeSymbol>();
      for (let at: TypeSymbol | undefined = type; at && !this.superclasses.has(at); at = this.superclasses.get(at)) {
        path.add(at);
        const parent: TypeSymbol | undefined = at.superclass?.declaration;
        this.superclasses.set(at, parent && path.has(parent) ? undefined : parent);
      }
    }
    return this.superclasses.get(type);
  }

  /** The class and its superclasses in the project, nearest first. */
  lineage(type: TypeSymbol): Iterable<TypeSymbol> {
    return this.superclass(type) ? this.climb(type) : [type];
  }

  private *climb(type: TypeSymbol): Generator<TypeSymbol> {
    for (let at: TypeSymbol | undefined = type; at; at = this.superclass(at)) yield at;
  }

  /** The classes and their superclasses in the project. A shared superclass is walked once. */
  withSuperclasses(types: Iterable<TypeSymbol>): Set<TypeSymbol> {
    const found = new Set<TypeSymbol>();
    for (const type of types) {
      for (let at: TypeSymbol | undefined = type; at && !found.has(at); at = this.superclass(at)) found.add(at);
    }
    return found;
  }

  /** The type and all its supertypes in the project, nearest first. */
  *ancestry(type: TypeSymbol): Generator<TypeSymbol> {
    const seen = new Set([type]);
    for (const at of seen) {
      yield at;
      for (const { declaration } of at.supertypes) if (declaration) seen.add(declaration);
    }
  }

  /** Computes a value for a class from its superclass's, once for each class of the lineage. */
  inherit<Value>(
    type: TypeSymbol,
    values: Map<TypeSymbol, Value>,
    derive: (type: TypeSymbol, inherited: Value | undefined) => Value,
  ): Value {
    const known = values.get(type);
    if (known !== undefined) return known;
    const pending: TypeSymbol[] = [];
    for (let at: TypeSymbol | undefined = type; at && !values.has(at); at = this.superclass(at)) pending.push(at);
    for (const at of pending.reverse()) {
      const parent = this.superclass(at);
      values.set(at, derive(at, parent && values.get(parent)));
    }
    return values.get(type) as Value;
  }

  subtypes(type: TypeSymbol): readonly TypeSymbol[] {
    return this.below.get(type);
  }

  private findSubtypes(type: TypeSymbol): readonly TypeSymbol[] {
    return this.program
      .typesIn(this.program.filesExtending(type.name))
      .filter((candidate) => candidate.supertypes.some(({ declaration }) => declaration === type));
  }

  subclasses(type: TypeSymbol): readonly TypeSymbol[] {
    const subtypes = this.subtypes(type);
    return subtypes.length === 0 ? subtypes : subtypes.filter((subtype) => this.superclass(subtype) === type);
  }

  /** The type and everything that extends or implements it. */
  descendants(type: TypeSymbol): Set<TypeSymbol> {
    const found = new Set([type]);
    for (const at of found) for (const subtype of this.subtypes(at)) found.add(subtype);
    return found;
  }

  /** The library types that a type is known to extend or implement, itself included. */
  libraryAncestors(type: TypeName): readonly TypeName[] {
    const { name, declaration } = type;
    return declaration
      ? (this.library.get(declaration) ?? this.aboveOwnType(declaration))
      : (this.ofLibraryType.get(name) ?? this.aboveLibraryType(type));
  }

  private aboveLibraryType({ name, isGuess }: TypeName): readonly TypeName[] {
    const found = new Map<string, TypeName>([[name, { name, isGuess }]]);
    for (const at of found.values()) {
      for (const above of this.directSupertypes(rawType(at))) cached(found, above.name, () => ({ name: above.name }));
    }
    const ancestors = [...found.values()];
    this.ofLibraryType.set(name, ancestors);
    return ancestors;
  }

  private aboveOwnType(type: TypeSymbol): readonly TypeName[] {
    return this.inherit(type, this.library, (at, inherited = NONE) => {
      const superclass = this.superclass(at);
      const others = at.supertypes.filter(({ declaration }) => !declaration || declaration !== superclass);
      const above = flatMap(others, (one) =>
        one.declaration ? flatMap(this.ancestry(one.declaration), ({ supertypes }) => supertypes) : [one],
      );
      const own = flatMap(above, (supertype) => (supertype.declaration ? [] : this.libraryAncestors(supertype)));
      const fresh = own.filter(({ name }) => !inherited.some((known) => known.name === name));
      return fresh.length > 0 ? [...inherited, ...fresh] : inherited;
    });
  }

  /** The simple names of `libraryAncestors`. */
  libraryAncestorNames(type: TypeName): string[] {
    return unique(this.libraryAncestors(type).map(({ name }) => simpleName(name)));
  }

  /** `type` seen as its supertype `target`, with the type arguments that it gives it. */
  viewAs(type: ClassType, target: TypeName): ClassType | undefined {
    const queue = [type];
    const seen = new Set<TypeSymbol | string>();
    for (const view of queue) {
      if (isSameClass(view, target)) return view;
      const key = view.declaration ?? view.name;
      if (seen.has(key)) continue;
      seen.add(key);
      queue.push(...this.directSupertypes(view));
    }
    return undefined;
  }

  private directSupertypes(type: ClassType): ClassType[] {
    const symbol = this.classOf(type);
    if (symbol) return symbol.supertypes.map((supertype) => substitute(supertype, type, symbol) as ClassType);
    return (this.libraries.knownTypes.get(type.name) ?? []).map((name) => ({
      kind: 'class',
      name,
      arguments: type.arguments,
    }));
  }

  /** How the body of `type` sees its superclass `ancestor`. */
  viewFrom(type: TypeSymbol, ancestor: TypeSymbol): ClassType {
    return this.viewAs(ownType(type), ownType(ancestor)) ?? ownType(ancestor);
  }
}
