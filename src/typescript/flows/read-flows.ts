import type {
  Class,
  Function as FunctionNode,
  Node,
  ObjectExpression,
  TSDeclareFunction,
  TSDeclareMethod,
} from '@babel/types';
import { parseFile } from '../readers/parse';
import { nameOfClass } from '../readers/read-class';
import type { FileFacts, Name } from '../syntax/facts';
import {
  ANY_ARGUMENT,
  ANY_KEY,
  argument,
  extend,
  type FlowFacts,
  INSTANCE,
  type Reference,
  RESULT,
  TYPED,
} from '../syntax/flow-facts';
import { isFunction, keyOf, lineOf, nameOf, namesInPattern, namesToken, walk } from '../syntax/tree';
import { FlowList } from './flow-list';
import { readCall } from './read-calls';
import { classReference, holderOf, named, referencesIn, unnamed, variable } from './references';

/** Parses the file again: few files are asked for their flows, and keeping every tree would take much memory. */
export function readFlows(file: FileFacts): FlowFacts {
  const reader = new FlowReader();
  walk(parseFile(file.path, file.text).program, (node, ancestors) => reader.visit(node, ancestors));
  return reader.list;
}

class FlowReader {
  readonly list = new FlowList();

  visit(node: Node, ancestors: readonly Node[]): boolean {
    const { list } = this;
    const valueOf = (part: Node | null | undefined): Reference[] => referencesIn(part, ancestors);
    switch (node.type) {
      case 'ImportDeclaration':
        return false;
      case 'Decorator':
        return !namesToken(node);
      case 'VariableDeclaration':
        for (const { id, init } of node.declarations) {
          list.assign(id, valueOf(init), ancestors);
          list.infer(id, valueOf(id), init);
          // A `var` is known outside its block too.
          if (node.kind === 'var') {
            for (const name of namesInPattern(id)) {
              list.add([variable(name, ancestors)], [variable(name, withoutBlocks(ancestors))], id);
            }
          }
        }
        break;
      case 'AssignmentExpression':
        list.assign(node.left, valueOf(node.right), ancestors);
        break;
      case 'ForOfStatement': {
        const target = node.left.type === 'VariableDeclaration' ? node.left.declarations[0]!.id : node.left;
        list.assign(target, valueOf(node.right), [...ancestors, node]);
        break;
      }
      case 'ArrayExpression':
        list.add([named(['Array', INSTANCE])], [unnamed(node)], node, 'instance');
        for (const element of node.elements) if (element) list.add(valueOf(element), [unnamed(node)], element);
        break;
      case 'ObjectExpression':
        this.readObject(node, ancestors);
        break;
      case 'CallExpression':
      case 'OptionalCallExpression':
      case 'NewExpression':
        readCall(node, ancestors, list);
        break;
      case 'JSXOpeningElement':
        for (const of of valueOf(node.name)) list.uses.push({ of, line: lineOf(node), kind: 'new', args: 'listed' });
        break;
      case 'ReturnStatement':
      case 'YieldExpression': {
        const owner = ancestors.findLast((one) => 'params' in one);
        if (owner) list.add(valueOf(node.argument), [extend(unnamed(owner), RESULT)], node);
        break;
      }
      case 'ClassDeclaration':
      case 'ClassExpression':
        this.readClass(node, ancestors);
        break;
      case 'ExportDefaultDeclaration':
        list.add(
          node.declaration.type === 'FunctionDeclaration' ? [unnamed(node.declaration)] : valueOf(node.declaration),
          [named(['default'])],
          node,
        );
        break;
      case 'TSModuleDeclaration':
        this.readNamespace(nameOf(node.id), node.body);
        break;
      case 'TSDeclareFunction':
      case 'TSDeclareMethod':
        this.readFunction(node, ancestors);
        break;
      default:
        if (isFunction(node)) this.readFunction(node, ancestors);
        else this.readType(node, valueOf);
    }
    return true;
  }

  private readType(node: Node, valueOf: (part: Node) => Reference[]): void {
    const { list } = this;
    if (node.type === 'TSAsExpression' || node.type === 'TSSatisfiesExpression') list.declare(node, valueOf(node));
    else if (node.type === 'TSTypeParameter') list.constrain(node.constraint, named([node.name, TYPED]));
    else if (node.type === 'TSTypeAliasDeclaration' || node.type === 'TSInterfaceDeclaration') {
      const parts = 'body' in node ? [...(node.extends ?? []), ...node.body.body] : [node.typeAnnotation];
      for (const part of parts) for (const step of [TYPED, INSTANCE]) list.constrain(part, named([node.id.name, step]));
    } else if (node.type === 'TSTypeReference' && nameOf(node.typeName)?.join() === 'ConstructorParameters') {
      const [query] = node.typeParameters?.params ?? [];
      const name = query?.type === 'TSTypeQuery' ? nameOf(query.exprName) : undefined;
      if (name) list.uses.push({ of: named(name), line: lineOf(node), kind: 'type' });
    } else if (node.type === 'TSImportEqualsDeclaration' && nameOf(node.moduleReference)) {
      list.add([named(nameOf(node.moduleReference)!)], [named([node.id.name])], node);
    }
  }

  private readFunction(node: FunctionNode | TSDeclareFunction | TSDeclareMethod, outer: readonly Node[]): void {
    const self = unnamed(node);
    const ancestors = [...outer, node];
    const parameters = node.params.filter((one) => one.type !== 'Identifier' || one.name !== 'this');
    parameters.forEach((parameter, at) => {
      const step = parameter.type === 'RestElement' ? ANY_ARGUMENT : argument(at);
      this.list.assign(parameter, [extend(self, step)], ancestors);
    });
    if ('body' in node) this.list.add(referencesIn(node.body, ancestors), [extend(self, RESULT)], node.body);
    this.list.constrain(node.returnType, extend(self, RESULT));
    const id = node.type === 'FunctionDeclaration' || node.type === 'TSDeclareFunction' ? node.id : undefined;
    if (id) this.list.add([self], [variable(id.name, outer)], node);
  }

  private readObject(node: ObjectExpression, ancestors: readonly Node[]): void {
    const self = unnamed(node);
    for (const part of node.properties) {
      if (part.type === 'SpreadElement') this.list.add(referencesIn(part, ancestors), [self], part);
      else {
        const place = extend(self, keyOf(part.key, part.computed) ?? ANY_KEY);
        if (part.type === 'ObjectMethod') this.readMethod(part, part.kind, place);
        else this.list.add(referencesIn(part.value, ancestors), [place], part);
      }
    }
  }

  private readMethod(method: Node, kind: string, place: Reference): void {
    const code = unnamed(method);
    if (kind === 'set') this.list.add([place], [extend(code, argument(0))], method);
    else this.list.add([kind === 'get' ? extend(code, RESULT) : code], [place], method);
  }

  private readClass(node: Class, outer: readonly Node[]): void {
    const { list } = this;
    const self = classReference(node, outer.at(-1));
    if (node.type === 'ClassExpression') list.add([self], [unnamed(node)], node);
    for (const decorator of node.decorators ?? []) {
      const { expression } = decorator;
      const name = nameOf(expression.type === 'CallExpression' ? expression.callee : expression);
      const steps = expression.type === 'CallExpression' ? [RESULT, argument(0)] : [argument(0)];
      if (name) list.add([self], [extend(named(name), ...steps)], decorator, 'decorator');
    }
    const bases = referencesIn(node.superClass, outer);
    const subclass = nameOfClass(node, outer.at(-1));
    for (const of of bases) {
      list.uses.push({ of, line: lineOf(node.superClass!), kind: 'extends', subclass, start: node.start! });
    }
    for (const member of node.body.body) {
      if (!('key' in member)) continue;
      const ancestors = [...outer, node, node.body, member];
      const holder = holderOf(member, self);
      const place = extend(holder, keyOf(member.key, 'computed' in member && member.computed) ?? ANY_KEY);
      if (!('params' in member)) {
        list.add(referencesIn(member.value, ancestors), [place], member);
        list.declare(member, [place]);
        list.infer(member, [place], member.value);
      } else if (member.kind !== 'constructor') {
        this.readMethod(member, member.kind ?? 'method', place);
        // What overrides it is held to this type too.
        list.constrain(member.returnType, member.kind === 'get' ? place : extend(place, RESULT));
      } else {
        for (const name of member.params.filter(({ type }) => type === 'TSParameterProperty').flatMap(namesInPattern)) {
          list.add([variable(name, ancestors)], [extend(holder, name)], member);
        }
      }
    }
  }

  private readNamespace(name: Name | undefined, body: Node | null | undefined): void {
    if (!name || !body) return;
    const declarations =
      body.type === 'TSModuleBlock'
        ? body.body.map((one) => ('declaration' in one ? one.declaration : undefined))
        : [body];
    for (const declaration of declarations) {
      const ids = declaration?.type === 'VariableDeclaration' ? declaration.declarations : [declaration];
      for (const inner of ids.flatMap((one) => (one && 'id' in one ? namesInPattern(one.id) : []))) {
        this.list.add([named([inner])], [extend(named(name), inner)], declaration!);
      }
    }
  }
}

/** The ancestors up to the body of the nearest function. */
function withoutBlocks(ancestors: readonly Node[]): readonly Node[] {
  return ancestors.slice(0, ancestors.findLastIndex((one) => 'params' in one) + 2);
}
