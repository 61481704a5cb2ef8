import type { Node } from '@babel/types';
import type { Name } from '../syntax/facts';
import {
  ANY_KEY,
  argument,
  COLLECTION,
  type ConstructorUse,
  ELEMENT,
  extend,
  type Flow,
  type FlowFacts,
  INSTANCE,
  loadedModule,
  type Reference,
  RESULT,
  TYPE_ARGUMENT,
  TYPED,
} from '../syntax/flow-facts';
import { bare, calledName, isTransparent, keyOf, lineOf, nameOf } from '../syntax/tree';
import { membersOf, named, referencesIn, unnamed } from './references';

/** Collects the flows of one file, with what its types say about them. */
export class FlowList implements FlowFacts {
  readonly flows: Flow[] = [];
  readonly uses: ConstructorUse[] = [];

  add(sources: readonly Reference[], targets: readonly Reference[], at: Node, kind?: Flow['kind']): void {
    const line = lineOf(at);
    for (const from of sources) for (const to of targets) this.flows.push({ from, to, line, kind, offset: at.start! });
  }

  /** Gives the values to a variable, a member or the parts of a pattern. */
  assign(target: Node, values: readonly Reference[], ancestors: readonly Node[]): void {
    switch (target.type) {
      case 'TSParameterProperty':
        return this.assign(target.parameter, values, ancestors);
      case 'AssignmentPattern':
        this.assign(target.left, [...values, ...referencesIn(target.right, ancestors)], ancestors);
        return this.infer(target.left, referencesIn(target.left, ancestors), target.right);
      case 'RestElement':
        this.declare(target, referencesIn(target.argument, ancestors));
        return this.assign(target.argument, values, ancestors);
      case 'ArrayPattern':
        for (const element of target.elements) if (element) this.assign(element, values, ancestors);
        return;
      case 'ObjectPattern': {
        const whole = [unnamed(target)];
        this.add(values, whole, target);
        this.declare(target, whole);
        for (const part of target.properties) {
          if (part.type === 'RestElement') this.assign(part, whole, ancestors);
          else this.assign(part.value, membersOf(whole, keyOf(part.key, part.computed)), ancestors);
        }
        return;
      }
      default: {
        const member = bare(target);
        const isComputed = member.type === 'MemberExpression' && keyOf(member.property, member.computed) === undefined;
        const places = isComputed
          ? referencesIn(member.object, ancestors).flatMap((owner) => [extend(owner, ELEMENT), extend(owner, ANY_KEY)])
          : referencesIn(target, ancestors);
        this.add(values, places, target);
        if (target.type === 'Identifier') this.declare(target, places);
      }
    }
  }

  /** Notes the declared type of a variable or member. */
  declare(declaration: Node, places: readonly Reference[]): void {
    const annotation = 'typeAnnotation' in declaration ? declaration.typeAnnotation : undefined;
    for (const place of places) this.constrain(annotation, place);
  }

  /** A variable without a type takes that of the classes that it starts with. */
  infer(declaration: Node, places: readonly Reference[], initializer: Node | null | undefined): void {
    if (!initializer || ('typeAnnotation' in declaration && declaration.typeAnnotation)) return;
    const like = listedNames(initializer).filter((name) => /^\p{Lu}/u.test(name.at(-1)!));
    for (const of of like.length > 0 ? places : []) {
      this.uses.push({ of, line: lineOf(initializer), kind: 'type', like, isInferred: true });
    }
  }

  /** Notes what a type says about the values at `place`. */
  constrain(type: Node | null | undefined, place: Reference): void {
    const each = (types: readonly (Node | null | undefined)[] | null | undefined, at = place): void => {
      for (const one of types ?? []) this.constrain(one, at);
    };
    switch (type?.type) {
      case 'TSTypeReference':
      case 'TSExpressionWithTypeArguments': {
        const name = nameOf(type.type === 'TSTypeReference' ? type.typeName : type.expression);
        if (name) this.add([extend(named(name), INSTANCE)], [place], type, 'instance');
        if (name) this.add([place], [extend(named(name), TYPED)], type);
        const head = name?.join() ?? '';
        const steps = head === 'Record' ? [ANY_KEY] : COLLECTION.test(head) ? [] : [TYPE_ARGUMENT];
        return each(type.typeParameters?.params, extend(place, ...steps));
      }
      case 'TSTypeQuery': {
        // For the compiler the place holds what the type names, whatever is put there.
        const { exprName: query } = type;
        const name = nameOf(query);
        if (name) this.uses.push({ of: place, line: lineOf(type), kind: 'type', like: [name] });
        const loaded = query.type === 'TSImportType' && [
          loadedModule(query.argument.value),
          ...((query.qualifier && nameOf(query.qualifier)) ?? []),
        ];
        return this.add([named(loaded || name || ['this'])], [place], type);
      }
      case 'TSConstructorType':
      case 'TSConstructSignatureDeclaration': {
        const count = type.parameters.findIndex((one) => one.type === 'RestElement');
        const at = { of: place, line: lineOf(type) };
        if (count !== 0) this.uses.push(count === -1 ? { ...at, kind: 'type' } : { ...at, kind: 'leading', count });
        return;
      }
      case 'TSFunctionType':
      case 'TSMethodSignature': {
        const callable =
          type.type === 'TSFunctionType' ? place : extend(place, keyOf(type.key, type.computed) ?? ANY_KEY);
        this.add([callable], [unnamed(type)], type, 'signature');
        type.parameters.forEach((one, at) => this.declare(one, [extend(callable, argument(at))]));
        return this.constrain(type.typeAnnotation, extend(callable, RESULT));
      }
      case 'TSPropertySignature': {
        const member = extend(place, keyOf(type.key, type.computed) ?? ANY_KEY);
        this.add([member], [unnamed(type)], type, 'signature');
        return this.constrain(type.typeAnnotation, member);
      }
      case 'TSIndexSignature':
      case 'TSMappedType':
        return this.constrain(type.typeAnnotation, extend(place, ANY_KEY));
      case 'TSArrayType':
        this.add([named(['Array', INSTANCE])], [place], type, 'instance');
        return this.constrain(type.elementType, place);
      case 'TSNamedTupleMember':
        return this.constrain(type.elementType, place);
      case 'TSTupleType':
        return each(type.elementTypes);
      case 'TSUnionType':
      case 'TSIntersectionType':
        return each(type.types);
      case 'TSTypeLiteral':
        return each(type.members);
      case 'TSTypeAnnotation':
      case 'TSParenthesizedType':
      case 'TSTypeOperator':
      case 'TSOptionalType':
      case 'TSRestType':
        return this.constrain(type.typeAnnotation, place);
    }
  }
}

/** The names that make up a value such as `A`, `[A, B]` or `new Map([['a', A]])`. */
function listedNames(node: Node | null | undefined): Name[] {
  if (node?.type === 'ArrayExpression') {
    return node.elements.some((one) => one?.type === 'SpreadElement') ? [] : node.elements.flatMap(listedNames);
  }
  if (node?.type === 'NewExpression') {
    return /^(?:Map|Set)$/.test(calledName(node.callee) ?? '') && !node.typeParameters
      ? listedNames(node.arguments[0])
      : [];
  }
  const name = node && !isTransparent(node) ? nameOf(node) : undefined;
  return name ? [name] : [];
}
