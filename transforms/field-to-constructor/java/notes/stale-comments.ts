import { leadingComments } from '../../../../src/jvm/java/edit/members';
import { sourceOf } from '../../../../src/jvm/java/symbols/source-of';
import { contains } from '../../../../src/jvm/symbols/declared';
import { hasWord } from '../../../../src/jvm/symbols/names';
import type { Span, TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import { where } from '../../../../src/support/words';
import type { Layout } from '../plans/layout';

const GAP = String.raw`[\s*/-]+`;
const NO_ARGUMENTS = `(?:no|zero|0|without(?:${GAP}any)?)(?:${GAP})?(?:arg(?:ument)?s?|param(?:eter)?s?)`;
const OLD_CONSTRUCTOR = new RegExp(
  String.raw`\b(?:${NO_ARGUMENTS}|(?:parameter|argument)-?less|nullary|default|empty)${GAP}(?:public${GAP})?(?:constructor|ctor)` +
    String.raw`|\b(?:constructor|ctor)${GAP}(?:(?:with|takes|has)${GAP})?${NO_ARGUMENTS}\b|(?:无参数?的?|空参?|默认的?)构造`,
  'i',
);
const OLD_INJECTION = new RegExp(
  String.raw`\b(?:field|setter)${GAP}inject(?:ion|ed)|\binjected${GAP}(?:by|via|through)${GAP}(?:(?:a|its|the)${GAP})?(?:field|setter)|(?:字段|属性)注入`,
  'i',
);

/** Each of those phrases has one of these, which are far quicker to look for. */
const KEY_WORD = /ctor|inject|构造|注入/i;

/** The comments, in the class and where it is created, that speak of what the change takes away. */
export function staleCommentNotes(layout: Layout): string[] {
  const { type, constructor, parameters, own, beanMethods, testCalls } = layout;
  const owners = [type, ...[...beanMethods, ...testCalls].map(({ owner }) => owner)];
  if (!owners.some((owner) => KEY_WORD.test(sourceOf(owner).file.slice(withComments(owner))))) return [];
  const losesConstructor = constructor.parameters.length === 0 && parameters.length > 0;
  const ofConstructor = losesConstructor ? [OLD_CONSTRUCTOR] : [];
  const isOwn = (comment: Span): boolean =>
    !type.nested.some((nested) => contains(withComments(nested), comment.start));
  const isOfOtherMember = (comment: Span): boolean =>
    [...type.fields, ...type.methods].some(
      (member) =>
        member.annotations.length > 0 &&
        !own.some(({ move }) => move.member.symbol === member || move.field === member) &&
        contains({ start: leadingComments(type, member).start, end: member.end }, comment.start),
    );
  return [
    ...notesIn(type, withComments(type), ofConstructor, isOwn),
    ...notesIn(
      type,
      withComments(type),
      own.length > 0 ? [OLD_INJECTION] : [],
      (one) => isOwn(one) && !isOfOtherMember(one),
    ),
    ...[...beanMethods, ...testCalls].flatMap(({ owner, creation: { body } }) => {
      const { file } = sourceOf(owner);
      const around = body.method ? { start: leadingComments(owner, body.method).start, end: body.end } : body;
      const isAboutIt = (one: Span): boolean => contains(around, one.start) || hasWord(file.slice(one), type.name);
      return notesIn(owner, withComments(owner), ofConstructor, isAboutIt);
    }),
  ];
}

function withComments(type: TypeSymbol): Span {
  if (type.outer) return { start: leadingComments(type.outer, type).start, end: type.end };
  const { file } = sourceOf(type);
  const before = file.parse().types.findLast(({ end }) => end <= type.start);
  return { start: before?.end ?? file.outline.imports.at(-1)?.end ?? file.outline.packageEnd, end: type.end };
}

function notesIn(
  type: TypeSymbol,
  span: Span,
  phrases: readonly RegExp[],
  counts: (comment: Span) => boolean,
): string[] {
  const { file } = sourceOf(type);
  return phrases
    .filter((phrase) => phrase.test(file.slice(span)))
    .flatMap((phrase) =>
      file.commentsIn(span).flatMap((comment) => {
        const found = phrase.exec(file.slice(comment));
        if (!found || !counts(comment)) return [];
        const place = where(file.locate(comment.start + found.index));
        return `The comment at ${place} says "${found[0].replace(/\s[\s*/]*/g, ' ')}", which may no longer be true.`;
      }),
    );
}
