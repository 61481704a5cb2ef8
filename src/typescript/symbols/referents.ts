import { cached, groupBy, unique } from '../../support/collections';
import { CONTAINER_METHOD } from '../flows/known-calls';
import { type Place, placeIn, readPlaces } from '../flows/places';
import type { FileFacts } from '../syntax/facts';
import { COLLECTION, ELEMENT, type Flow, INSTANCE, isArgument, isKey, RESULT } from '../syntax/flow-facts';
import type { Hierarchy } from './hierarchy';
import { MODULE, type ModuleLinks } from './module-links';
import type { ProjectClass } from './project-class';
import type { Symbols } from './symbols';

/** What an expression may stand for. */
export type Referent =
  | { readonly kind: 'class' | 'instance'; readonly owner: ProjectClass }
  /** A function, a literal, a module or the like, by the place where it comes into being. */
  | { readonly kind: 'object'; readonly place: Place }
  /** Whatever the callers of a function pass, or a part of that. */
  | { readonly kind: 'parameter'; readonly place: Place }
  /** A value of which only an interface is known, or a member of it. */
  | { readonly kind: 'shape'; readonly place: Place }
  | { readonly kind: 'library'; readonly module: string }
  | { readonly kind: 'built-in' | 'unknown' };

const UNKNOWN: Referent = { kind: 'unknown' };
const BUILT_IN: Referent = { kind: 'built-in' };
const BUILT_IN_NAME = /^(?:Object|Symbol|Reflect|JSON|console)$/;
const LONGEST_PATH = 5;
const DEEPEST = 200;

/** Works out what the receiver of a call or the owner of a member is, from declared types and from where it is set. */
export class Referents {
  private readonly found = new Map<Place, readonly Referent[]>();
  private readonly interned = new Map<string, Map<unknown, Referent>>();
  private readonly byMember: ReadonlyMap<string, { owner: ProjectClass; isStatic: boolean; isCode: boolean }[]>;
  private depth = 0;

  constructor(
    private readonly symbols: Symbols,
    private readonly hierarchy: Hierarchy,
    private readonly links: ModuleLinks,
    /** Whether a collection also stands for what is added to it. */
    private readonly withElements: boolean,
  ) {
    this.byMember = groupBy(symbols.classes.flatMap(membersOf), ({ name }) => name);
  }

  of(place: Place): readonly Referent[] {
    if (this.depth > DEEPEST) return [UNKNOWN];
    return cached(this.found, place, () => {
      // Ends the search in variables that are set from each other.
      this.found.set(place, []);
      this.depth++;
      const referents = unique(this.search(place));
      this.depth--;
      return referents;
    });
  }

  /** Whether `referent.member` may be the member of this class. */
  mayBe(referent: Referent, owner: ProjectClass, member: string, isStatic: boolean): boolean {
    if ('owner' in referent) {
      const extendsOther = (one: ProjectClass, other: ProjectClass): boolean =>
        one === other || this.hierarchy.ancestorsOf(one).includes(other);
      const isRelated = extendsOther(owner, referent.owner) || extendsOther(referent.owner, owner);
      return isRelated && isStatic === (referent.kind === 'class');
    }
    return referent.kind === 'unknown' || (referent.kind === 'shape' && !isStatic && mayHave(referent.place, member));
  }

  private search(place: Place): readonly Referent[] {
    const { file, root, parent } = place;
    const imported = this.links.backward(place);
    if (typeof imported === 'string') return [this.intern({ kind: 'library', module: imported }, imported)];
    if (imported) return imported.flatMap((holder) => this.of(placeIn(holder.file, holder)));
    const owner = parent ? undefined : this.symbols.classIn(file, root);
    if (owner) return [this.intern({ kind: 'class', owner }, owner)];

    if (root !== MODULE) readPlaces(file);
    const declared = this.sources(place, ({ kind }) => kind === 'instance').filter((one) => one !== UNKNOWN);
    // A class or a library's type says all that matters, unless it is the type of a collection's elements.
    const isSettled = declared.every(({ kind }) => kind === 'instance' || kind === 'library');
    if (declared.length > 0 && isSettled) return declared;
    const elements = this.withElements && place.name !== INSTANCE ? this.sources(place.at(ELEMENT), () => true) : [];
    const others = [
      ...this.sources(place, ({ kind }) => kind === undefined),
      ...elements.filter(({ kind }) => kind !== 'library' && kind !== 'unknown'),
      ...(parent ? this.of(parent).flatMap((one) => this.below(one, place)) : this.ofVariable(place)),
    ];
    return declared.length > 0 ? [...declared, ...others.filter((one) => one !== UNKNOWN)] : others;
  }

  private sources({ file, incoming }: Place, counts: (flow: Flow) => boolean): Referent[] {
    return incoming.filter(counts).flatMap(({ from }) => this.of(placeIn(file, from)));
  }

  private ofVariable(place: Place): Referent[] {
    const { file, root } = place;
    const self = this.intern({ kind: 'object', place }, place);
    if (/^[@:]/.test(root)) return [self];
    const isSet = [place, ...place.children.values()].some(({ incoming }) => incoming.length > 0);
    if (file.declarations.has(root)) return isSet || isType(file, root) ? [self] : [self, UNKNOWN];
    if (COLLECTION.test(root) || BUILT_IN_NAME.test(root)) return [BUILT_IN];
    return place.incoming.length > 0 ? [] : [UNKNOWN];
  }

  /** What lies at the last step of `place`, if its parent is this referent. */
  private below(referent: Referent, { name: step, parent }: Place): readonly Referent[] {
    switch (referent.kind) {
      case 'library':
        return [step === RESULT ? UNKNOWN : referent];
      case 'built-in':
        return [referent];
      case 'parameter':
        return referent.place.path.length < LONGEST_PATH ? [this.at('parameter', referent.place.at(step))] : [UNKNOWN];
      case 'object':
        return this.inObject(referent.place, step, parent!);
      case 'shape': {
        const place = referent.place.at(step);
        const own = place.incoming.length > 0 ? this.of(place).filter((one) => one !== UNKNOWN) : [];
        const methods = this.inClasses(referent, step);
        const isOpen = own.length + methods.length === 0 && step === RESULT;
        return [...own, ...methods, isOpen || place.path.length > LONGEST_PATH ? UNKNOWN : this.at('shape', place)];
      }
      case 'unknown':
        return [referent, ...this.inClasses(referent, step)];
      default:
        if (step !== INSTANCE) return this.inClasses(referent, step);
        return referent.kind === 'class' ? [this.intern({ ...referent, kind: 'instance' }, referent.owner)] : [];
    }
  }

  private inObject(object: Place, step: string, parent: Place): readonly Referent[] {
    if (step === INSTANCE) {
      const place = object.at(step);
      return isType(object.file, object.root) ? [this.at('shape', place), ...this.of(place)] : [];
    }
    if (isArgument(step)) {
      const place = object.at(step);
      const isParameter = object === parent && object.root.startsWith('@');
      return isParameter ? [this.at('parameter', place), ...(place.incoming.length > 0 ? [] : [UNKNOWN])] : [];
    }
    const places = object.root === MODULE ? [object.at(step)] : object.matching(step);
    return places.filter((one) => one.root === MODULE || one.incoming.length > 0).flatMap((one) => this.of(one));
  }

  /** The members of this name in the classes that a referent may be. Of a class that is not known, only its methods. */
  private inClasses(referent: Referent, name: string): Referent[] {
    const isKnown = 'owner' in referent;
    if (!isKey(name) || (!isKnown && CONTAINER_METHOD.test(name))) return [];
    const members = (this.byMember.get(name) ?? []).filter(
      ({ owner, isStatic, isCode }) => (isKnown || isCode) && this.mayBe(referent, owner, name, isStatic),
    );
    const declaring =
      referent.kind === 'shape' ? members.filter(({ owner }) => this.declares(owner, referent.place)) : [];
    return (declaring.length > 0 ? declaring : members).flatMap(({ owner, isStatic }) => {
      readPlaces(owner.file);
      const place = placeIn(owner.file, { root: owner.name, path: isStatic ? [name] : [INSTANCE, name] });
      const held = this.sources(place, () => true);
      return held.length > 0 ? held : [UNKNOWN];
    });
  }

  /** Whether the class, or one above or below it, says that it implements the interface. */
  private declares(owner: ProjectClass, { file, root }: Place): boolean {
    return [...this.hierarchy.ancestorsOf(owner), ...this.hierarchy.familyFrom(owner)].some((one) =>
      one.interfaces.some((name) => {
        const origin = this.symbols.origins.of(one.file, name);
        return origin.module === file.path && origin.name[0] === root;
      }),
    );
  }

  private at(kind: 'parameter' | 'shape', place: Place): Referent {
    return this.intern({ kind, place }, place);
  }

  private intern(referent: Referent, identity: unknown): Referent {
    const ofKind = cached(this.interned, referent.kind, () => new Map<unknown, Referent>());
    return cached(ofKind, identity, () => referent);
  }
}

function isType({ declarations }: FileFacts, name: string): boolean {
  const declaration = declarations.get(name);
  return !!declaration && (!declaration.isValue || !!declaration.supertypes);
}

/** An interface has the members that it lists. What an alias has is not known. */
function mayHave(shape: Place, member: string): boolean {
  const isAlias = shape.name === INSTANCE && !shape.file.declarations.get(shape.root)?.supertypes;
  return isAlias || shape.matching(member).some(({ outgoing }) => outgoing.length > 0);
}

function membersOf(owner: ProjectClass): { name: string; owner: ProjectClass; isStatic: boolean; isCode: boolean }[] {
  const declared = owner.members.map(({ name, kind, modifiers, holdsFunction }) => ({
    name,
    owner,
    isStatic: modifiers.includes('static'),
    isCode: kind === 'method' || holdsFunction,
  }));
  const assigned = [
    ...(owner.ctor?.parameters ?? []).flatMap(({ keptIn }) => keptIn ?? []),
    ...owner.members.flatMap(({ accesses }) => accesses.filter(({ kind }) => kind === 'write').map(({ name }) => name)),
  ];
  const undeclared = unique(assigned).filter((name) => !declared.some((one) => one.name === name));
  return [...declared, ...undeclared.map((name) => ({ name, owner, isStatic: false, isCode: false }))];
}
