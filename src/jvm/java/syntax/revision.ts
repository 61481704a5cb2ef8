import type { Parser } from 'web-tree-sitter';
import type { Span } from '../../symbols/symbols';
import { parseDeclarations } from './declarations';
import type { Annotated, AnnotationFacts, Declarations, MethodFacts, TypeFacts, Word } from './facts';
import type { MemberTokens, Outlined } from './outline';
import { Skeleton } from './skeleton';

interface Previous {
  readonly text: string;
  readonly types: readonly TypeFacts[];
}

/**
 * The declarations of a file after an edit. Members whose text is new are checked with all their code,
 * and methods whose text is not keep their facts.
 */
export function revisedDeclarations(
  parser: Parser,
  previous: Previous,
  { tokens, members, outline }: Outlined,
): Declarations {
  if (outline.fault) return { types: [], fault: outline.fault };
  const known = new Map(previous.types.flatMap(allMethods).map((method) => [method.start, method]));
  const kept: MethodFacts[] = [];
  const toParse: MemberTokens[] = [];
  const fresh: (Span & { code: string })[] = [];
  let searchFrom = 0;
  for (const member of members) {
    const [start, end] = [tokens.start(member.first), tokens.end(member.last)];
    const text = tokens.text.slice(start, end);
    const found = previous.text.indexOf(text, searchFrom);
    const method = known.get(found);
    if (found === -1) fresh.push({ start, end, code: member.opensType ? `${text}}` : text });
    else searchFrom = found;
    if (method?.end === found + text.length) kept.push(moved(method, start - found));
    else toParse.push(member);
  }

  const isFaulty = fresh.length > 0 && hasError(parser, `class A {${fresh.map(({ code }) => code).join('\n')}}`);
  // The grammar lacks some of the newest Java; that is not the edit's fault.
  if (isFaulty && !hasError(parser, previous.text)) {
    return { types: [], fault: { offset: fresh[0]!.start, message: 'the new code is not valid Java' } };
  }
  const { types, fault } = parseDeclarations(parser, tokens.text, new Skeleton(tokens, toParse));
  return { types: types.map((type) => withMethods(type, kept)), fault };
}

function hasError(parser: Parser, text: string): boolean {
  const tree = parser.parse(text)!;
  const result = tree.rootNode.hasError;
  tree.delete();
  return result;
}

function allMethods(type: TypeFacts): MethodFacts[] {
  return [...type.methods, ...type.nested.flatMap(allMethods)];
}

function withMethods(type: TypeFacts, methods: readonly MethodFacts[]): TypeFacts {
  const isIn = ({ body }: TypeFacts, { start }: MethodFacts): boolean => body.start < start && start < body.end;
  const own = methods.filter((method) => isIn(type, method) && !type.nested.some((nested) => isIn(nested, method)));
  return {
    ...type,
    methods: [...type.methods, ...own].sort((left, right) => left.start - right.start),
    nested: type.nested.map((nested) => withMethods(nested, methods)),
  };
}

function moved(method: MethodFacts, distance: number): MethodFacts {
  if (distance === 0) return method;
  const span = ({ start, end }: Span): Span => ({ start: start + distance, end: end + distance });
  const word = ({ start, end, text }: Word): Word => ({ start: start + distance, end: end + distance, text });
  const each = <Part>(parts: readonly Part[], move: (part: Part) => Part): readonly Part[] =>
    parts.length === 0 ? parts : parts.map(move);
  const annotation = ({ start, end, name, arguments: inside }: AnnotationFacts): AnnotationFacts => ({
    start: start + distance,
    end: end + distance,
    name,
    arguments: inside && span(inside),
  });
  const member = <Part extends Annotated & { readonly name: Word }>(part: Part): Part => ({
    ...part,
    start: part.start + distance,
    end: part.end + distance,
    annotations: each(part.annotations, annotation),
    modifiers: each(part.modifiers, word),
    name: word(part.name),
  });
  const { parameters, parameterList, body } = method;
  return Object.assign(member(method), {
    parameters: each(parameters, member),
    parameterList: span(parameterList),
    body: body && span(body),
  });
}
