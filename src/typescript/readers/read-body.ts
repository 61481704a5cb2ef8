import type { CallExpression, Node, Program } from '@babel/types';
import type { BindingCallback, BindingFacts, BodyFacts, ClassFacts, ModuleFacts, Name } from '../syntax/facts';
import { calledName, isReference, lineOf, nameOf, namesToken, walk } from '../syntax/tree';
import { bindingOfCall, bindingOfObject, callbackOfCall } from './read-bindings';
import { readClass } from './read-class';
import { loadedBy, stringOf } from './read-values';

/** The classes of a file, its bindings and the names that it uses: one pass over the whole tree. */
export function readBody(program: Program, text: string, module: ModuleFacts): BodyFacts {
  const reader = new BodyReader(text, module);
  walk(program, (node, ancestors) => reader.visit(node, ancestors));
  return reader.facts;
}

class BodyReader {
  readonly facts = {
    classes: [] as ClassFacts[],
    classNames: new Set<string>(),
    values: new Set<string>(),
    loads: new Set<string>(),
    bindings: [] as BindingFacts[],
    bindingCallbacks: [] as BindingCallback[],
    lookups: [] as string[],
    lookupsWithArguments: [] as { name: Name; line: number }[],
    mentions: new Map<string, number>(),
  };

  constructor(
    private readonly text: string,
    private readonly module: ModuleFacts,
  ) {}

  visit(node: Node, ancestors: readonly Node[]): boolean {
    switch (node.type) {
      case 'ImportDeclaration':
        return false;
      case 'ClassDeclaration':
      case 'ClassExpression': {
        const facts = readClass(node, ancestors.at(-1), this.text);
        this.facts.classes.push(facts);
        this.facts.classNames.add(facts.name);
        const isNested = node.type === 'ClassExpression' || ancestors.some(({ type }) => type === 'TSModuleBlock');
        if (isNested) this.facts.values.add(facts.name);
        break;
      }
      case 'Identifier':
      case 'JSXIdentifier':
        if (isReference(node, ancestors.at(-1))) this.readMention(node, ancestors);
        break;
      case 'CallExpression':
        this.readCall(node, ancestors);
        break;
      case 'TSTypeQuery':
        if (node.exprName.type === 'TSImportType') this.facts.loads.add(node.exprName.argument.value);
        break;
      case 'ObjectExpression':
        this.addBinding(bindingOfObject(node, ancestors, this.text));
    }
    return true;
  }

  private addBinding(binding: BindingFacts | undefined): void {
    if (binding) this.facts.bindings.push(binding);
  }

  private readCall(call: CallExpression, ancestors: readonly Node[]): void {
    const [first, second] = call.arguments;
    if (!first) return;
    const source = loadedBy(call);
    if (source !== undefined) this.facts.loads.add(source);
    const verb = calledName(call.callee) ?? '';
    const key = /^(?:get(?:Async|Bean|All)?|resolve)$/.test(verb) ? stringOf(first) : undefined;
    if (key !== undefined) this.facts.lookups.push(key);
    const name = second && /^get(?:Async)?$/.test(verb) ? nameOf(first) : undefined;
    if (name) this.facts.lookupsWithArguments.push({ name, line: lineOf(first) });
    this.addBinding(bindingOfCall(call, ancestors, this.text));
    const callback = callbackOfCall(call, ancestors, this.text);
    if (callback) this.facts.bindingCallbacks.push(callback);
  }

  private readMention(node: Node & { name: string }, ancestors: readonly Node[]): void {
    const { mentions, values } = this.facts;
    const isImported = this.module.imports.has(node.name);
    if (isImported) mentions.set(node.name, (mentions.get(node.name) ?? 0) + 1);
    const mayBeClass = isImported || this.module.declarations.has(node.name) || /^\p{Lu}/u.test(node.name);
    if (mayBeClass && isUsedWhole(node, ancestors)) values.add(node.name);
  }
}

function isUsedWhole(node: Node, ancestors: readonly Node[]): boolean {
  const parent = ancestors.at(-1)!;
  if (
    /^(?:TSTypeReference|TSQualifiedName|TSExpressionWithTypeArguments|BinaryExpression|ExportSpecifier)$/.test(
      parent.type,
    )
  ) {
    return false;
  }
  if (parent.type === 'MemberExpression' && parent.object === node) return calledName(parent) === 'bind';
  return !ancestors.some(namesToken);
}
