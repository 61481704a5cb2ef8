import type { CallExpression, NewExpression, Node, Program } from '@babel/types';
import type { BindingFacts, BodyFacts, ClassFacts, Factory, ModuleFacts, Name, Use } from '../syntax/facts';
import { bare, calledName, isLocal, isReference, isTransparent, keyOf, lineOf, nameOf, walk } from '../syntax/tree';
import { bindingOfCall, bindingOfObject } from './read-bindings';
import { readClass } from './read-class';
import { stringOf } from './read-values';

/** The classes of a file, and what it does with classes: one pass over the whole tree. */
export function readBody(program: Program, text: string, module: ModuleFacts): BodyFacts {
  const reader = new BodyReader(text, module);
  walk(program, (node, ancestors) => reader.visit(node, ancestors));
  const { classes, uses, factories, bindings, lookups, mentions } = reader;
  return { classes, uses, factories, bindings, lookups, mentions };
}

/** Parents through which a value travels on to whoever receives the whole. */
const CARRIERS = /^(?:Array|Object|Conditional|Logical)Expression$|^ObjectProperty$|^SpreadElement$/;
/** Parents that keep or hand on a value. */
const RECEIVERS =
  /^(?:Call|OptionalCall|New|Assignment|ArrowFunction)Expression$|Declarator$|^Return|^ClassProp|^ForOf/;

class BodyReader {
  readonly classes: ClassFacts[] = [];
  readonly uses: Use[] = [];
  readonly factories: Factory[] = [];
  readonly bindings: BindingFacts[] = [];
  readonly lookups: string[] = [];
  readonly mentions = new Map<string, number>();

  constructor(
    private readonly text: string,
    private readonly module: ModuleFacts,
  ) {}

  visit(node: Node, ancestors: readonly Node[]): boolean {
    switch (node.type) {
      case 'ImportDeclaration':
        return false;
      case 'ClassDeclaration':
      case 'ClassExpression':
        this.classes.push(readClass(node, ancestors.at(-1), this.text));
        break;
      case 'Identifier':
      case 'JSXIdentifier':
        if (isReference(node, ancestors.at(-1))) this.readMention(node, ancestors);
        break;
      case 'NewExpression':
        this.readCreation(node.callee, ancestors);
        break;
      case 'JSXOpeningElement':
        this.addUse(nameOf(node.name), 'new', node, ancestors);
        break;
      case 'TSConstructorType':
      case 'TSConstructSignatureDeclaration':
        // `new () => T` accepts only classes whose constructor needs nothing.
        if (node.parameters.length === 0) this.addFactory(node, ancestors);
        break;
      case 'CallExpression':
        this.readCall(node, ancestors);
        break;
      case 'ObjectExpression':
        this.addBinding(bindingOfObject(node, this.text));
    }
    return true;
  }

  private addBinding(binding: BindingFacts | undefined): void {
    if (binding) this.bindings.push(binding);
  }

  private readCall(call: CallExpression, ancestors: readonly Node[]): void {
    const [first] = call.arguments;
    if (!first) return;
    const verb = calledName(call.callee) ?? '';
    if (verb === 'construct' && nameOf(call.callee)?.[0] === 'Reflect') this.readCreation(first, ancestors);
    const key = /^(?:get(?:Async|Bean|All)?|resolve)$/.test(verb) ? stringOf(first) : undefined;
    if (key !== undefined) this.lookups.push(key);
    this.addBinding(bindingOfCall(call, ancestors, this.text));
  }

  private readCreation(callee: Node, ancestors: readonly Node[]): void {
    const created = bare(callee);
    if (created.type === 'ClassExpression') return;
    const name = nameOf(created);
    const last = calledName(created);
    if (name) this.addUse(name, 'new', callee, ancestors);
    else if (last) this.uses.push({ name: [last], kind: 'new', line: lineOf(callee), isLocal: true });
    if (!name || isLocal(name[0]!, ancestors) || this.isVariable(name)) this.addFactory(callee, ancestors);
  }

  /** A top-level name that is neither a class nor another name for one, such as a table of classes. */
  private isVariable([head, ...rest]: Name): boolean {
    const declaration = this.module.declarations.get(head!);
    if (!declaration || declaration.alias || declaration.signature) return false;
    return !new RegExp(`\\bclass\\s+${(rest.at(-1) ?? head!).replace(/\W/g, '.')}\\b`).test(this.text);
  }

  private addFactory(node: Node, ancestors: readonly Node[]): void {
    const statement = ancestors[1] ?? node;
    const entries: string[] = [];
    const add = (candidate: Node): void => {
      const id = 'key' in candidate ? candidate.key : 'id' in candidate ? candidate.id : undefined;
      const name = id && keyOf(id);
      if (name) entries.push(name);
    };
    ancestors.forEach(add);
    // One method may store the class that another creates.
    const owner = ancestors.findLast((ancestor) => ancestor.type === 'ClassBody');
    owner?.body.forEach(add);
    if (/^TS(?:TypeAlias|Interface)/.test(unexported(statement).type)) entries.push(...this.module.declarations.keys());
    this.factories.push({ line: lineOf(node), entries });
  }

  private readMention(node: Node & { name: string }, ancestors: readonly Node[]): void {
    if (this.module.imports.has(node.name)) this.mentions.set(node.name, (this.mentions.get(node.name) ?? 0) + 1);
    let at = ancestors.length - 1;
    let whole: Node = node;
    for (; at >= 0 && extendsName(ancestors[at]!, whole); at--) whole = ancestors[at]!;
    const name = nameOf(whole);
    if (!name || !/^\p{Lu}/u.test(name.at(-1)!)) return;
    let carried = whole;
    for (; at >= 0 && (CARRIERS.test(ancestors[at]!.type) || isTransparent(ancestors[at]!)); at--) {
      carried = ancestors[at]!;
    }
    const receiver = ancestors[at];
    if (!receiver || !RECEIVERS.test(receiver.type) || ancestors.some(({ type }) => type === 'Decorator')) return;
    const call = 'callee' in receiver ? (receiver as CallExpression | NewExpression) : undefined;
    if (call?.callee === carried) return;
    const details = call && {
      callee: calledName(call.callee),
      calleeRoot: nameOf(call.callee)?.[0],
      argumentCount: call.arguments.length,
    };
    this.addUse(name, 'value', node, ancestors, { ...details, holder: holderOf(ancestors) });
  }

  private addUse(
    name: Name | undefined,
    kind: Use['kind'],
    node: Node,
    ancestors: readonly Node[],
    details?: Partial<Use>,
  ): void {
    if (name) this.uses.push({ name, kind, line: lineOf(node), isLocal: isLocal(name[0]!, ancestors), ...details });
  }
}

function unexported(statement: Node): Node {
  return (statement.type === 'ExportNamedDeclaration' && statement.declaration) || statement;
}

function extendsName(parent: Node, child: Node): boolean {
  return isTransparent(parent) || (parent.type === 'MemberExpression' && parent.object === child);
}

function holderOf(ancestors: readonly Node[]): string | undefined {
  const holder = ancestors
    .slice(0, 4)
    .find((one) => one.type === 'VariableDeclarator' || one.type === 'FunctionDeclaration');
  const isResult = holder?.type === 'VariableDeclarator' || ancestors.some(({ type }) => type === 'ReturnStatement');
  return holder?.id && isResult ? keyOf(holder.id) : undefined;
}
