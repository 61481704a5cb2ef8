import { cached, unique } from '../../../support/collections';
import { simpleName } from '../facts';
import type { Declaration } from './declaration';
import type { KnownTypes, Program } from './program';
import { declarationsIn } from './source-index';
import { type ClassType, isSameClass, ownType, rawType, substitute, type TypeName } from './types';

/** Supertypes and subtypes. Nothing here recurses, as generated hierarchies can be thousands deep. */
export class Hierarchy {
  private readonly direct = new Map<Declaration, readonly ClassType[]>();
  private readonly below = new Map<Declaration, readonly Declaration[]>();
  private readonly library = new Map<Declaration, readonly TypeName[]>();
  private readonly superclasses = new Map<Declaration, Declaration | undefined>();

  constructor(
    private readonly program: Program,
    private readonly knownTypes: KnownTypes,
  ) {}

  /** The superclass, if there is one, and then the interfaces. */
  supertypes(type: Declaration): readonly ClassType[] {
    return cached(this.direct, type, () => {
      // A header that depends on itself does not compile; it must not hang us either.
      this.direct.set(type, []);
      const { superclass, interfaces, typeParameters } = type.facts;
      return (superclass ? [superclass, ...interfaces] : interfaces)
        .map((text) => this.program.type(text, type.headerScope, typeParameters, type))
        .filter((supertype) => supertype.kind === 'class');
    });
  }

  superclassType(type: Declaration): ClassType | undefined {
    return type.facts.superclass ? this.supertypes(type)[0] : undefined;
  }

  /** The superclass if it is the project's. Following it always ends, even where classes extend each other. */
  superclass(type: Declaration): Declaration | undefined {
    if (!this.superclasses.has(type)) {
      const path = new Set<Declaration>();
      for (let at: Declaration | undefined = type; at && !this.superclasses.has(at); at = this.superclasses.get(at)) {
        path.add(at);
        const parent: Declaration | undefined = this.superclassType(at)?.declaration;
        this.superclasses.set(at, parent && path.has(parent) ? undefined : parent);
      }
    }
    return this.superclasses.get(type);
  }

  /** The class and its superclasses in the project, nearest first. */
  *lineage(type: Declaration): Generator<Declaration> {
    for (let at: Declaration | undefined = type; at; at = this.superclass(at)) yield at;
  }

  /** The classes and their superclasses in the project. A shared superclass is walked once. */
  withSuperclasses(types: Iterable<Declaration>): Set<Declaration> {
    const found = new Set<Declaration>();
    for (const type of types) {
      for (const at of this.lineage(type)) {
        if (found.has(at)) break;
        found.add(at);
      }
    }
    return found;
  }

  /** The type and all its supertypes in the project, nearest first. */
  *ancestry(type: Declaration): Generator<Declaration> {
    const seen = new Set([type]);
    for (const at of seen) {
      yield at;
      for (const { declaration } of this.supertypes(at)) if (declaration) seen.add(declaration);
    }
  }

  /** Computes a value for a class from its superclass's, once for each class of the lineage. */
  inherit<Value>(
    type: Declaration,
    values: Map<Declaration, Value>,
    derive: (type: Declaration, inherited: Value | undefined) => Value,
  ): Value {
    const pending: Declaration[] = [];
    for (const at of this.lineage(type)) {
      if (values.has(at)) break;
      pending.push(at);
    }
    for (const at of pending.reverse()) {
      const parent = this.superclass(at);
      values.set(at, derive(at, parent && values.get(parent)));
    }
    return values.get(type) as Value;
  }

  subtypes(type: Declaration): readonly Declaration[] {
    return cached(this.below, type, () =>
      this.program.index
        .filesExtending(type.name)
        .flatMap(declarationsIn)
        .filter((candidate) => this.supertypes(candidate).some(({ declaration }) => declaration === type)),
    );
  }

  subclasses(type: Declaration): readonly Declaration[] {
    return this.subtypes(type).filter((subtype) => this.superclass(subtype) === type);
  }

  /** The type and everything that extends or implements it. */
  descendants(type: Declaration): Set<Declaration> {
    const found = new Set([type]);
    for (const at of found) for (const subtype of this.subtypes(at)) found.add(subtype);
    return found;
  }

  /** The library types that a type is known to extend or implement, itself included. */
  libraryAncestors(type: TypeName): readonly TypeName[] {
    if (!type.declaration) {
      const names = new Set([type.name]);
      for (const name of names) for (const supertype of this.knownTypes.get(name) ?? []) names.add(supertype);
      return [...names].map((name) => (name === type.name ? type : { name }));
    }
    return this.inherit(type.declaration, this.library, (at, inherited = []) => {
      const superclass = this.superclass(at);
      const own = this.supertypes(at)
        .filter(({ declaration }) => !declaration || declaration !== superclass)
        .flatMap((supertype) =>
          supertype.declaration
            ? [...this.ancestry(supertype.declaration)].flatMap((ancestor) => this.supertypes(ancestor))
            : [supertype],
        )
        .flatMap((supertype) => (supertype.declaration ? [] : this.libraryAncestors(supertype)));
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
    const seen = new Set<Declaration | string>();
    for (const view of queue) {
      if (isSameClass(view, target)) return view;
      const key = view.declaration ?? view.name;
      if (seen.has(key)) continue;
      seen.add(key);
      if (view.declaration) {
        for (const supertype of this.supertypes(view.declaration)) queue.push(substitute(supertype, view) as ClassType);
      } else {
        for (const name of this.knownTypes.get(view.name) ?? []) {
          queue.push({ ...rawType({ name }), arguments: view.arguments });
        }
      }
    }
    return undefined;
  }

  /** How the body of `type` sees its superclass `ancestor`. */
  viewFrom(type: Declaration, ancestor: Declaration): ClassType {
    return this.viewAs(ownType(type), ownType(ancestor)) ?? ownType(ancestor);
  }
}
