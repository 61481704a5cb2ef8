import type { Location } from '../../plan/outcome';
import { cached, unique } from '../../support/collections';
import { bindsAsValue, CONTAINER_METHOD, mayCreate } from '../flows/known-calls';
import { type Place, placeIn, readPlaces } from '../flows/places';
import { named } from '../flows/references';
import type { FileFacts } from '../syntax/facts';
import { type ConstructorUse, ELEMENT, isArgument, isKey, RESULT, TYPE_ARGUMENT, TYPED } from '../syntax/flow-facts';
import type { Hierarchy } from './hierarchy';
import { MODULE, ModuleLinks } from './module-links';
import { type ProjectClass, textOf } from './project-class';
import { type Referent, Referents } from './referents';
import type { Symbols } from './symbols';

/**
 * The way from what a place holds to the value inside it, outermost first. A layer is one step, or several that start
 * with an argument: then the place holds a function, which hands the value to what its caller passes there.
 */
type Layers = readonly (readonly string[])[];

/** A place that may hold the value which is being followed. */
export interface FlowNode {
  readonly place: Place;
  readonly layers: Layers;
  /** The value is put here, and so is also found under the other names of the place's owner. */
  readonly isWritten: boolean;
  steps?: Steps;
}

export interface Steps {
  /** `at` is the code that moves the value. It is absent where the value only gets another name. */
  readonly next: readonly { readonly node: FlowNode; readonly at?: Location }[];
  readonly uses: readonly ConstructorUse[];
  /** The modules outside the project to which the value is passed here. */
  readonly libraries: readonly string[];
  /** A container gives it, as it is, to whoever asks. */
  readonly isBoundAsValue: boolean;
}

/** A recursive function would otherwise wrap a value for ever. */
const MOST_LAYERS = 4;

/**
 * Follows a value through variables, members, calls and modules, whatever the order of the statements. A member is
 * found through its receiver. Only where nothing shows what the receiver is does every member of that name count.
 */
export class ValueFlow {
  private readonly nodes = new Map<Place, Map<string, FlowNode>>();
  private readonly mentions = new Map<string, readonly FileFacts[]>();
  private readonly links: ModuleLinks;
  private readonly referents: Referents;
  private readonly collections: Referents;

  constructor(
    private readonly symbols: Symbols,
    private readonly hierarchy: Hierarchy,
    /** Whether what a decorator does with its class is to be followed. */
    private readonly follows: (file: FileFacts, offset: number) => boolean,
  ) {
    this.links = new ModuleLinks(symbols.sources, symbols.layout);
    this.referents = new Referents(symbols, hierarchy, this.links, true);
    this.collections = new Referents(symbols, hierarchy, this.links, false);
  }

  nodeAt(place: Place, layers: Layers = [], isWritten = false): FlowNode {
    const known = cached(this.nodes, place, () => new Map<string, FlowNode>());
    return cached(known, `${layers.join(';')} ${isWritten}`, () => ({ place, layers, isWritten }));
  }

  stepsFrom(node: FlowNode): Steps {
    return (node.steps ??= this.explore(node));
  }

  private explore(node: FlowNode): Steps {
    const { place, layers, isWritten } = node;
    const { file, parent } = place;
    if (this.isWorthReading(node)) readPlaces(file);
    const moved = place.outgoing
      .filter(({ kind, offset }) =>
        kind === 'decorator' ? layers.length === 0 && this.follows(file, offset) : kind !== 'signature',
      )
      .map(({ to, line }) => ({ node: this.nodeAt(placeIn(file, to), layers, true), at: { file: file.path, line } }));
    const owners = isWritten && parent ? (place.name === ELEMENT ? this.collections : this.referents).of(parent) : [];
    // The methods of an array of a library's type are the array's.
    const isBuiltIn = owners.some(({ kind }) => kind === 'built-in');
    const isPassed =
      layers.length === 0 && isArgument(place.name) && !isBuiltIn && mayCreate(parent!.name, !!parent!.parent);
    const renamed = [
      ...this.exported(node),
      ...this.unwrapped(node),
      ...typeArgumentsAt(place).map((one) => this.nodeAt(one, layers)),
      // A function from outside the project may return the class that it is given, or a subclass of it.
      ...(isPassed && !parent!.parent && owners.some(isForeign) ? [this.nodeAt(parent!.at(RESULT))] : []),
      ...owners.flatMap((owner) => this.storedIn(owner, node)),
      ...(place.name === ELEMENT && owners.some((one) => this.mayBeCollection(one))
        ? [this.nodeAt(parent!, layers, true)]
        : []),
    ];
    return {
      next: [...moved, ...renamed.filter((one) => one.layers.length <= MOST_LAYERS).map((one) => ({ node: one }))],
      uses: layers.length === 0 ? place.uses : [],
      isBoundAsValue: isWritten && bindsAsValue((isArgument(place.name) ? parent! : place).name, layers.flat()),
      libraries: isPassed ? owners.flatMap((one) => (one.kind === 'library' ? one.module : [])) : [],
    };
  }

  /** Most files that import a class name it only in types and decorators. */
  private isWorthReading({ place: { file, root, parent }, layers }: FlowNode): boolean {
    if (root === MODULE) return false;
    if (parent || layers.length > 0 || /[@:]/.test(root) || file.values.has(root)) return true;
    const own = this.symbols.classIn(file, root);
    if (!own) return !file.imports.has(root) && !/^\p{Lu}/u.test(root);
    return (
      own.decorators.some(({ start }) => this.follows(file, start)) ||
      own.members.some(
        (one) => (one.kind === 'other' || one.modifiers.includes('static')) && /\bthis\b/.test(textOf(own, one)),
      )
    );
  }

  private exported({ place, layers }: FlowNode): FlowNode[] {
    return this.links.forward(place).map(({ file, root, path }) => {
      if (root === MODULE) return this.nodeAt(placeIn(file, { root, path }), layers);
      return this.nodeAt(placeIn(file, { root, path: [] }), [...path.map((step) => [step]), ...layers]);
    });
  }

  private unwrapped({ place, layers: [outer, ...inner] }: FlowNode): FlowNode[] {
    if (!outer) return [];
    const [step, ...rest] = outer;
    const places = place.matching(step!);
    if (rest.length === 0) return places.map((one) => this.nodeAt(one, inner));
    return places.filter(({ incoming }) => incoming.length > 0).map((one) => this.nodeAt(one.at(...rest), inner, true));
  }

  private mayBeCollection(referent: Referent): boolean {
    if (referent.kind !== 'instance') return referent.kind !== 'class';
    return this.hierarchy.hasForeignBase(this.hierarchy.rootOf(referent.owner));
  }

  /** Where a value is found after it was put at `place`, if `referent` is the owner of that place. */
  private storedIn(referent: Referent, { place, layers }: FlowNode): FlowNode[] {
    const { name: step, parent } = place;
    const reading = (places: readonly Place[]): FlowNode[] => places.map((one) => this.nodeAt(one, layers));
    switch (referent.kind) {
      case 'object': {
        const object = referent.place;
        if (step === ELEMENT) return reading([object]);
        const isTaken = isArgument(step) || step === TYPED;
        return isTaken ? reading(object.matching(step)) : [this.nodeAt(object, [[step], ...layers])];
      }
      case 'parameter': {
        const { file, root, path } = referent.place;
        if (step === RESULT || CONTAINER_METHOD.test(parent!.name)) return [];
        return [this.nodeAt(placeIn(file, { root, path: [] }), [[...path, step], ...layers])];
      }
      case 'class':
      case 'instance': {
        const { owner, kind } = referent;
        const lineage = [owner, ...this.hierarchy.ancestorsOf(owner)];
        if (isKey(step)) {
          const implemented = lineage.flatMap(({ file, interfaces }) =>
            interfaces.filter((name) => name.length > 0).map((name) => placeIn(file, named(name)).at(TYPED)),
          );
          return [
            ...reading(this.readersOf(step, owner, kind === 'class')),
            ...implemented.map((one) => this.nodeAt(one, [[step], ...layers], true)),
          ];
        }
        const isCreated = kind === 'class' && isArgument(step);
        const creator = isCreated && lineage.find(({ ctor }) => ctor);
        if (!creator) return [];
        readPlaces(creator.file);
        const root = `@${creator.ctor!.start}-${creator.ctor!.end}`;
        return reading(placeIn(creator.file, { root, path: [] }).matching(step));
      }
      case 'shape':
        return reading([...referent.place.matching(step), ...(isKey(step) ? this.readersOf(step) : [])]);
      case 'unknown':
        return reading(
          isKey(step) ? this.readersOf(step).filter((one) => this.referents.of(one.parent!).includes(referent)) : [],
        );
      default:
        return [];
    }
  }

  /** The places that may read a member of a class or, without one, of an object that is not known. */
  private readersOf(name: string, owner?: ProjectClass, isStatic = false): Place[] {
    const declared = owner?.members.find((one) => one.name === name);
    const isPrivate = name.startsWith('#') || declared?.modifiers.includes('private');
    const files =
      owner && isPrivate
        ? []
        : cached(this.mentions, name, () => this.symbols.sources.files.filter(({ text }) => mayRead(name, text)));
    const fits = (referent: Referent): boolean =>
      owner
        ? this.referents.mayBe(referent, owner, name, isStatic)
        : /^(?:unknown|shape|instance)$/.test(referent.kind);
    const declaring = owner ? [owner, ...this.hierarchy.ancestorsOf(owner)].map(({ file }) => file) : [];
    return unique([...declaring, ...files])
      .flatMap((file) => readPlaces(file).get(name) ?? [])
      .filter(({ parent }) => this.referents.of(parent!).some(fits));
  }
}

/** A value may have to fit the arguments of its own type, or of the type whose method it is passed to. */
function typeArgumentsAt(place: Place): Place[] {
  const receiver = isArgument(place.name) ? place.parent!.parent : undefined;
  const sources = receiver?.incoming.map(({ from }) => placeIn(place.file, from)) ?? [];
  return [place, receiver, ...sources].flatMap((one) => one?.children.get(TYPE_ARGUMENT) ?? []);
}

function isForeign({ kind }: Referent): boolean {
  return kind === 'library' || kind === 'unknown';
}

/** `.name`, `['name']`, or `name` in a pattern. */
function mayRead(name: string, text: string): boolean {
  if (!text.includes(name)) return false;
  const word = name.replace(/\W/g, '\\$&');
  return new RegExp(String.raw`[.'"]${word}\b|[{,]\s*${word}\b[^(){};]*\}\s*(?:[=:)]|of\b)`).test(text);
}
