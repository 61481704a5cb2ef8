import type { Class, ClassBody, Node } from '@babel/types';
import type { ClassFacts, Heritage, MemberFacts, Name } from '../syntax/facts';
import { bare, isReference, keyOf, lineOf, nameOf, spanOf, walk } from '../syntax/tree';
import { selfCreation } from './queries';
import { readAccesses } from './read-accesses';
import { readConstructor } from './read-constructor';
import { readDecorators, readSnippet, readType, readValue } from './read-values';

type Member = ClassBody['body'][number];

const FLAGS = ['static', 'declare', 'abstract', 'override', 'readonly', 'definite'] as const;
const METHOD_KINDS = { constructor: 'constructor', method: 'method', get: 'getter', set: 'setter' } as const;

export function readClass(node: Class, parent: Node | undefined, text: string): ClassFacts {
  const decorators = readDecorators(node, text);
  const constructors = node.body.body.filter((member) => 'kind' in member && member.kind === 'constructor');
  const implementation = constructors.find((member) => member.type === 'ClassMethod');
  const outer = parent?.type.startsWith('Export') ? parent : node;
  const typeParameters = node.typeParameters?.type === 'TSTypeParameterDeclaration' ? node.typeParameters.params : [];
  return {
    ...spanOf(node),
    name: nameOfClass(node, parent),
    line: lineOf(node.id ?? node.body),
    isAbstract: 'abstract' in node && node.abstract === true,
    head: { start: Math.min(outer.start!, decorators[0]?.start ?? Infinity), end: node.body.start! },
    body: spanOf(node.body),
    decorators,
    typeParameters: typeParameters.map(({ name }) => name),
    heritage: readHeritage(node, text),
    interfaces: (node.implements ?? []).map((one) => ('expression' in one && nameOf(one.expression)) || []),
    members: node.body.body.map((member) => readMember(member, text)),
    ctor: implementation && readConstructor(implementation, constructors.length > 1, text),
    createdAt: escapeOf(node, parent) ?? selfCreation(node, text),
  };
}

export function nameOfClass(node: Class, parent: Node | undefined): string {
  if (parent?.type === 'VariableDeclarator' && parent.id.type === 'Identifier') return parent.id.name;
  return node.id?.name ?? (parent?.type === 'ExportDefaultDeclaration' ? 'default' : '(anonymous)');
}

function readHeritage({ superClass, superTypeParameters }: Class, text: string): Heritage | undefined {
  if (!superClass) return undefined;
  const mentions: Name[] = [];
  walk(superClass, (node, ancestors) => {
    const name = isReference(node, ancestors.at(-1)) ? nameOf(node) : undefined;
    if (name) mentions.push(name);
    return !name;
  });
  return {
    text: text.slice(superClass.start!, superClass.end!),
    name: nameOf(superClass),
    mentions,
    typeArguments: superTypeParameters?.params.map((argument) => readSnippet(argument, text)) ?? [],
  };
}

function readMember(node: Member, text: string): MemberFacts {
  const key = 'key' in node ? node.key : node;
  const computed = 'computed' in node && node.computed;
  const decorators = readDecorators(node, text);
  const value = 'value' in node ? node.value : undefined;
  const code = value ?? (node.type === 'ClassMethod' || node.type === 'ClassPrivateMethod' ? node.body : undefined);
  const written = node as Partial<Record<(typeof FLAGS)[number] | 'optional', boolean> & { accessibility: string }>;
  return {
    start: Math.min(node.start!, decorators[0]?.start ?? Infinity),
    end: node.end!,
    kind: 'kind' in node && node.kind ? METHOD_KINDS[node.kind] : 'key' in node ? 'property' : 'other',
    name: keyOf(key, computed) ?? '',
    hasPlainName: key.type === 'Identifier' && !computed,
    line: lineOf(key),
    nameSpan: spanOf(key),
    modifiers: [
      ...(written.accessibility ? [written.accessibility] : []),
      ...FLAGS.filter((flag) => written[flag]),
      ...(node.type === 'ClassAccessorProperty' ? ['accessor'] : []),
    ],
    decorators,
    type: readType('typeAnnotation' in node ? node.typeAnnotation : undefined, text),
    optional: written.optional === true,
    initializer: value ? readValue(value, text) : undefined,
    holdsFunction: !!value && bare(value).type.includes('Function'),
    accesses: [...('params' in node ? node.params : []), ...(code ? [bare(code)] : [])].flatMap(readAccesses),
  };
}

/** The line at which a class leaves the code that declares it without a name to be followed by. */
function escapeOf(node: Class, parent: Node | undefined): number | undefined {
  if (node.type === 'ClassExpression') {
    return /^(?:VariableDeclarator|CallExpression)$/.test(parent!.type) ? undefined : lineOf(node);
  }
  const exit = (parent?.type === 'BlockStatement' ? parent.body : []).find(
    (one) => one.type === 'ReturnStatement' && one.argument && nameOf(one.argument)?.join() === node.id?.name,
  );
  return exit && lineOf(exit);
}
