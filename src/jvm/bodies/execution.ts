import { cached, mapDefined } from '../../support/collections';
import { hasModifier } from '../symbols/declared';
import type { Program } from '../symbols/program';
import type { Body, Call, CodeNode, MethodSymbol, TypeSymbol } from '../symbols/symbols';
import { declarationOf } from '../symbols/types';
import { methodsRunBy } from './dispatch';
import { bodiesOf, classInitialization, constructionCode } from './reach';
import { isOnThis, variableOf } from './resolve';
import { bareVariable } from './statements';
import { isCall } from './usages';

/** Whose `this` is: the object that the run started at, one that others hold too, one made on the way, or none. */
export type Instance = 'own' | 'shared' | 'fresh' | 'static';

/** A body as it runs on one kind of object. */
export interface Frame {
  readonly body: Body;
  readonly instance: Instance;
}

interface Step {
  readonly node: CodeNode;
  readonly staysInClass: boolean;
  callees?: readonly Body[];
}

/** How often a run is followed from one class into another. Beyond that, nearly all code may reach all other. */
const MAX_DISTANCE = 3;

/** Follows code from method to method across the project, to find all that may run before it returns. */
export class Execution {
  private readonly nodes = new Map<Body, readonly CodeNode[]>();
  private readonly steps = new Map<Body, readonly Step[]>();
  private readonly frames = new Map<Body, Partial<Record<Instance, Frame>>>();

  constructor(
    private readonly program: Program,
    /** Whether a call only keeps the code that it is handed, for later or for another thread. */
    private readonly defers: (call: Call) => boolean,
  ) {}

  /** `start` and all that it may run. `type` is the class of the object that it runs on, or a superclass of that. */
  from(start: readonly Body[], type: TypeSymbol): Frame[] {
    const reached = new Set<Frame>();
    let level = new Set(start.map((body) => this.frame(body, 'own')));
    for (let distance = 0; level.size > 0; distance++) {
      const next = new Set<Frame>();
      for (const frame of level) {
        if (reached.has(frame)) continue;
        reached.add(frame);
        for (const step of this.stepsOf(frame.body)) {
          if (!step.staysInClass && distance === MAX_DISTANCE) continue;
          for (const callee of this.framesAfter(frame, step, type)) (step.staysInClass ? level : next).add(callee);
        }
      }
      level = next;
    }
    return [...reached];
  }

  /** The nodes of a body, less those of lambdas and local classes that it only hands on. */
  running(body: Body): readonly CodeNode[] {
    return cached(this.nodes, body, () => {
      const later = new Set<CodeNode | undefined>();
      for (const node of body.nodes) {
        const { parent } = node;
        const isCode = node.kind === 'lambda' || node.kind === 'method-reference';
        const isLocalMethod = node.timing === 'anonymous-class' && parent?.timing !== node.timing;
        if (
          later.has(parent) ||
          (isCode && this.isKept(node)) ||
          (isLocalMethod && this.isKept(parent?.parent ?? node))
        ) {
          later.add(node);
        }
      }
      return later.size === 0 ? body.nodes : body.nodes.filter((node) => !later.has(node));
    });
  }

  /** The calls among these frames that may run `body`. */
  callersOf(body: Body, frames: readonly Frame[]): CodeNode[] {
    return frames.flatMap((frame) =>
      this.stepsOf(frame.body).flatMap((step) => (step.callees?.includes(body) ? step.node : [])),
    );
  }

  /** What kind of object an expression yields, or `this` is if there is none. */
  instanceOf(node: CodeNode | undefined, self: Instance): Instance {
    if (!node || node.kind === 'this' || node.kind === 'super-call' || node.kind === 'this-call') return self;
    if (node.kind === 'type') return 'shared';
    if (node.kind === 'cast') return this.instanceOf(node.parts[0], self);
    if (node.kind !== 'call' && node.kind !== 'variable') return 'fresh';
    const variable = variableOf(this.program, node);
    if (variable?.kind === 'local') {
      const { initialValue } = variable;
      return initialValue && initialValue.end <= node.start ? this.instanceOf(initialValue, self) : 'shared';
    }
    if (variable && (variable.kind === 'parameter' || hasModifier(variable, 'static'))) return 'shared';
    if (variable?.initializer?.statements[0]?.kind === 'new' && isOnThis(node) && self === 'own') return 'fresh';
    return isOnThis(node) || this.instanceOf(node.receiver, self) !== 'fresh' ? 'shared' : 'fresh';
  }

  private framesAfter(frame: Frame, step: Step, type: TypeSymbol): Frame[] {
    const callees = this.calleesOf(step);
    const instance =
      callees.length > 0 && this.instanceOf(isCall(step.node) ? step.node.receiver : step.node, frame.instance);
    return mapDefined(callees, (callee) => {
      if (!instance || (callee.method ? hasModifier(callee.method, 'static') : step.node.kind === 'type')) {
        return this.frame(callee, 'static');
      }
      return instance !== 'own' || this.areRelated(type, callee.owner) ? this.frame(callee, instance) : undefined;
    });
  }

  private frame(body: Body, instance: Instance): Frame {
    return (cached(this.frames, body, (): Partial<Record<Instance, Frame>> => ({}))[instance] ??= { body, instance });
  }

  private areRelated(left: TypeSymbol, right: TypeSymbol): boolean {
    const { hierarchy } = this.program;
    const extendsIt = (below: TypeSymbol, above: TypeSymbol): boolean => [...hierarchy.ancestry(below)].includes(above);
    return left === right || left.file === right.file || extendsIt(left, right) || extendsIt(right, left);
  }

  /** Whether a lambda or an object of a local class is stored, returned or queued, and so does not run at once. */
  private isKept(code: CodeNode): boolean {
    const { parent } = code;
    if (!parent || parent.kind === 'return' || parent.kind === 'new') return true;
    if (parent.kind === 'assignment') return variableOf(this.program, parent.target)?.kind !== 'local';
    if (parent.kind !== 'call') return parent.kind === 'cast' && this.isKept(parent);
    const callees = methodsRunBy(this.program, parent);
    if (callees.length === 0) return this.defers(parent) || isOnBuilder(parent);
    return !callees.some((callee) => this.mayCall(callee, parent.arguments.indexOf(code)));
  }

  /** Whether a method does more with a parameter than store it or have it run later. */
  private mayCall({ body, parameters }: MethodSymbol, position: number): boolean {
    const parameter = parameters[Math.min(position, parameters.length - 1)];
    return (
      !body!.isKnown ||
      body!.nodes.some((node) => {
        const { parent } = node;
        return (
          bareVariable(node) === parameter &&
          node.timing === 'now' &&
          parent?.kind === 'call' &&
          (parent.receiver === node || !this.defers(parent))
        );
      })
    );
  }

  private stepsOf(body: Body): readonly Step[] {
    return cached(this.steps, body, () =>
      mapDefined(this.running(body), (node) => {
        if (node.kind === 'new' || node.kind === 'type') {
          return declarationOf(node.type) ? { node, staysInClass: false, callees: undefined } : undefined;
        }
        return isCall(node) ? { node, staysInClass: isOnThis(node), callees: undefined } : undefined;
      }),
    );
  }

  private calleesOf(step: Step): readonly Body[] {
    const { program } = this;
    const { node } = step;
    if (isCall(node)) return (step.callees ??= bodiesOf(methodsRunBy(program, node)));
    const type = declarationOf('type' in node ? node.type : undefined)!;
    if (node.kind === 'new') return (step.callees ??= [...program.hierarchy.lineage(type)].flatMap(constructionCode));
    // The first use of a class initializes it.
    return (step.callees ??= type === node.body.owner ? [] : classInitialization(type));
  }
}

function isOnBuilder({ receiver }: Call): boolean {
  return receiver?.kind === 'call' && (/[bB]uilder$/.test(receiver.name) || isOnBuilder(receiver));
}
