import type { Location } from '../../plan/outcome';
import { cached, groupBy } from '../../support/collections';
import { readFlows } from '../flows/read-flows';
import type { FileFacts } from '../syntax/facts';
import {
  ANY_ARGUMENT,
  ANY_KEY,
  type ConstructorUse,
  extend,
  type Flow,
  INSTANCE,
  isInward,
  RESULT,
  TYPED,
} from '../syntax/flow-facts';
import type { Hierarchy } from './hierarchy';
import { type Holder, MODULE, ModuleLinks } from './module-links';
import { type ProjectClass, textOf } from './project-class';
import type { Symbols } from './symbols';

/** A place that may hold the value which is being followed. */
export interface FlowNode extends Holder {
  /** The value was stored in an object, so every other name of that object holds it too. */
  readonly isStored: boolean;
  steps?: Steps;
}

export interface Steps {
  /** `at` is the code that moves the value. It is absent for an import or export. */
  readonly next: readonly { readonly node: FlowNode; readonly at?: Location }[];
  readonly uses: readonly ConstructorUse[];
  /** The module outside the project to which the value is passed here. */
  readonly library?: string;
}

interface Index {
  readonly from: ReadonlyMap<string, Flow[]>;
  readonly to: ReadonlyMap<string, Flow[]>;
  readonly uses: ReadonlyMap<string, ConstructorUse[]>;
}

const LONGEST_PATH = 8;
/** Where the receiver is not known, these are taken for a container's methods or a test's assertions. */
const CONTAINER_METHOD =
  /^(?:(?:un|re)?bind(?:Sync)?|to|toService|is(?:Current)?Bound\w*|get(?:Async|All|Named|Tagged|Bean)?|resolve|instanceOf|toBeInstanceOf)$/;

const indexes = new WeakMap<FileFacts, Index>();

function indexOf(file: FileFacts): Index {
  return cached(indexes, file, () => {
    const { flows, uses } = readFlows(file);
    return {
      from: groupBy(flows, ({ from }) => from.root),
      to: groupBy(flows, ({ to }) => to.root),
      uses: groupBy(uses, ({ of }) => of.root),
    };
  });
}

/** What is left of `path` after `start`, if it starts so. */
function after(start: readonly string[], path: readonly string[]): readonly string[] | undefined {
  const isKey = (step: string): boolean => !step.startsWith('(') && step !== INSTANCE;
  const isArgument = (step: string): boolean => isInward(step) && step !== TYPED;
  const covers = (wide: string, step: string): boolean =>
    (wide === ANY_KEY && isKey(step)) || (wide === ANY_ARGUMENT && isArgument(step));
  const fits =
    start.length <= path.length &&
    start.every((step, at) => step === path[at] || covers(step, path[at]!) || covers(path[at]!, step));
  return fits ? path.slice(start.length) : undefined;
}

/** An argument travels against the flow of the function that it is passed to, up to that function's code. */
function travelsBack(path: readonly string[]): boolean {
  return path.filter(isInward).length % 2 === 1;
}

/**
 * Follows a value through variables, members, calls and modules, whatever the order of the statements. A method is
 * found through its receiver. Only where nothing shows what the receiver is does every method of that name count.
 */
export class ValueFlow {
  private readonly nodes = new Map<string, FlowNode>();
  private readonly links: ModuleLinks;
  private readonly byMethod: ReadonlyMap<string, { owner: ProjectClass; isStatic: boolean }[]>;

  constructor(
    private readonly symbols: Symbols,
    private readonly hierarchy: Hierarchy,
    /** Whether what a decorator does with its class is to be followed. */
    private readonly follows: (file: FileFacts, offset: number) => boolean,
  ) {
    this.links = new ModuleLinks(symbols.sources, symbols.layout);
    const methods = symbols.classes.flatMap((owner) =>
      owner.members
        .filter(({ kind, holdsFunction }) => kind === 'method' || holdsFunction)
        .map(({ name, modifiers }) => ({ name, owner, isStatic: modifiers.includes('static') })),
    );
    this.byMethod = groupBy(methods, ({ name }) => name);
  }

  nodeAt({ file, root, path }: Holder, isStored = false): FlowNode {
    return cached(this.nodes, `${file.path} ${root} ${path.join(' ')} ${isStored}`, () => ({
      file,
      root,
      path,
      isStored,
    }));
  }

  stepsFrom(node: FlowNode): Steps {
    return (node.steps ??= this.explore(node));
  }

  private explore(node: FlowNode): Steps {
    const { file, root, path, isStored } = node;
    const isArgument = travelsBack(path);
    const index = this.isWorthReading(node) ? indexOf(file) : undefined;
    const within = [
      ...(index?.from.get(root) ?? []).flatMap((flow) => this.along(flow, node)),
      ...(isArgument || isStored ? (index?.to.get(root) ?? []).flatMap((flow) => this.against(flow, node)) : []),
    ];
    const source = isArgument || isStored ? this.links.backward(node) : [];
    const library = typeof source === 'string' ? source : undefined;
    const imported = typeof source === 'string' ? [] : source.map((holder) => this.nodeAt(holder, isStored));
    const isDeadEnd = within.length + imported.length === 0;
    const elsewhere = isArgument ? this.receiversOf(node, isDeadEnd, library !== undefined) : this.links.forward(node);
    const isPassed = path.findIndex(isInward) === path.length - 1 && path.at(-1) !== TYPED;
    return {
      next: [
        ...within,
        ...[...imported, ...elsewhere.map((holder) => this.nodeAt(holder))].map((one) => ({ node: one })),
      ].filter((step) => step.node.path.length <= LONGEST_PATH),
      uses: (index?.uses.get(root) ?? []).filter(({ of }) => after(of.path, path)?.length === 0),
      library: isArgument && isPassed && !CONTAINER_METHOD.test(path.at(-2) ?? '') ? library : undefined,
    };
  }

  /** Most files that import a class name it only in types and decorators. */
  private isWorthReading({ file, root, path }: FlowNode): boolean {
    if (root === MODULE) return false;
    if (path.length > 0 || /[@:]/.test(root) || file.values.has(root)) return true;
    const own = this.symbols.classIn(file, root);
    if (!own) return !file.imports.has(root) && !/^\p{Lu}/u.test(root);
    return (
      own.decorators.some(({ start }) => this.follows(file, start)) ||
      own.members.some(
        (one) => (one.kind === 'other' || one.modifiers.includes('static')) && /\bthis\b/.test(textOf(own, one)),
      )
    );
  }

  private along({ from, to, line, kind, offset }: Flow, { file, path }: FlowNode): Steps['next'] {
    const rest = after(from.path, path);
    if (!rest || travelsBack(rest) || (kind === 'inheritance' && rest.length === 0)) return [];
    if (kind === 'decorator' && (rest.length > 0 || !this.follows(file, offset!))) return [];
    return [{ node: this.nodeAt({ file, ...extend(to, ...rest) }, kind === 'store'), at: { file: file.path, line } }];
  }

  private against({ from, to, line, kind }: Flow, { file, path, isStored }: FlowNode): Steps['next'] {
    const rest = after(to.path, path);
    if (!rest || kind === 'decorator' || to.path.includes(TYPED)) return [];
    const isArgument = travelsBack(rest);
    const isOwnClass = file.imports.has(from.root) || file.classNames.has(from.root);
    const sharesObject =
      kind === 'instance' ? rest.length > 0 && isOwnClass : kind !== 'copy' && (rest.length > 0 || kind !== 'store');
    if (!isArgument && !(isStored && sharesObject)) return [];
    return [{ node: this.nodeAt({ file, ...extend(from, ...rest) }, !isArgument), at: { file: file.path, line } }];
  }

  /** The classes whose method may get an argument: the subclasses of a known receiver, or else all that have it. */
  private receiversOf({ file, root, path }: FlowNode, isDeadEnd: boolean, isLibrary: boolean): Holder[] {
    const call = path.slice(path.findLastIndex(isInward) - 1);
    const before = path.slice(0, -call.length);
    const own = this.symbols.classIn(file, root);
    if (own && before.every((step) => step === INSTANCE)) {
      const subclasses = path[0] === INSTANCE ? this.hierarchy.childrenOf(own) : [];
      return subclasses.map((one) => ({ file: one.file, root: one.name, path }));
    }
    const isOurs = root.includes('@') || file.declarations.has(root);
    const isUnknown = isLibrary ? before.includes(RESULT) : isDeadEnd && isOurs;
    if (!isUnknown || call[1] === TYPED || CONTAINER_METHOD.test(call[0]!)) return [];
    return (this.byMethod.get(call[0]!) ?? []).map(({ owner, isStatic }) => ({
      file: owner.file,
      root: owner.name,
      path: isStatic ? call : [INSTANCE, ...call],
    }));
  }
}
