import { isOwnMember } from '../../../src/jvm/java/code/mentions';
import { methodsNamedIn } from '../../../src/jvm/java/code/own-calls';
import { contains, hasModifier } from '../../../src/jvm/java/facts';
import type { Declaration } from '../../../src/jvm/java/model/declaration';
import { declarationOf } from '../../../src/jvm/java/model/types';
import type { Token } from '../../../src/jvm/java/syntax/tokens';
import type { Codebase } from '../../../src/spring/codebase';
import { accessOf, constructorsOf } from '../../../src/spring/points/constructors';
import { DATA, instanceVariables, LOMBOK_VALUE, LombokClass } from '../../../src/spring/points/lombok';
import { prospectsOf } from '../../../src/spring/resolution/prospects';
import { isWrapped } from '../../../src/spring/resolution/shape';
import { startUpUsers } from '../../../src/spring/wiring/dependency-graph';
import { injectionsOf, wirings } from '../../../src/spring/wiring/injections';
import { unique } from '../../../src/support/collections';
import type { Move } from './moves';

/** Whether a `@Lazy` proxy in place of the bean would behave as the bean does. */
export function canBeLazy(codebase: Codebase, move: Move): boolean {
  const { request } = move.point;
  if (!request.isRequired || request.mode === 'value') return false;
  return injectionsOf(codebase, move.point).every((injection) => {
    const { lookup } = injection;
    const type = declarationOf(lookup.shape.element);
    const wiring = codebase.once(wirings).find(({ application }) => application === lookup.application)!;
    return (
      !!type &&
      !isWrapped(lookup.shape) &&
      canBeProxied(codebase, type) &&
      // The proxy would fetch a new prototype for every call.
      !prospectsOf(lookup).beans.some(({ isPrototype }) => isPrototype) &&
      startUpUsers(wiring, injection).length === 0 &&
      isOnlyCalled(codebase, move, type)
    );
  });
}

/** A class's proxy is a subclass with empty fields, which cannot redirect a final method. */
function canBeProxied(codebase: Codebase, type: Declaration): boolean {
  if (hasModifier(type.facts, 'sealed')) return false;
  if (type.facts.kind === 'interface') return true;
  const lineage = [...codebase.hierarchy.lineage(type)];
  const isOpen =
    type.facts.kind === 'class' &&
    !hasModifier(type.facts, 'final') &&
    !new LombokClass(codebase, type).has(LOMBOK_VALUE);
  const cannotOverride = (owner: Declaration): boolean =>
    owner.facts.methods.some((method) => {
      if (hasModifier(method, 'static') || hasModifier(method, 'private')) return false;
      const isOutOfReach =
        owner.packageName !== type.packageName && !hasModifier(method, 'public') && !hasModifier(method, 'protected');
      return hasModifier(method, 'final') || isOutOfReach;
    });
  return (
    isOpen &&
    !lineage.at(-1)!.facts.superclass &&
    !lineage.some(cannotOverride) &&
    constructorsOf(codebase, type).some((constructor) => accessOf(type, constructor) !== 'private')
  );
}

/** Whether the code that holds the dependency does nothing by which it could tell a proxy from the bean. */
function isOnlyCalled(codebase: Codebase, { member, variable, field }: Move, type: Declaration): boolean {
  const lineage = [...codebase.hierarchy.lineage(type)];
  const exposesFields = lineage
    .flatMap(instanceVariables)
    .some((own) => !hasModifier(own.field, 'private') || type.file === member.owner.file);
  const lombok = new LombokClass(codebase, member.owner);
  if (exposesFields && (lombok.has('lombok.Getter', DATA) ?? lombok.onField(field, 'lombok.Getter'))) return false;
  const holders = hasModifier(field, 'private') ? [member.owner] : [...codebase.hierarchy.descendants(member.owner)];
  const isHarmless = (tokens: readonly Token[], index: number): boolean => {
    const first = tokens[index - 1]?.text === '.' ? index - 2 : index;
    const [before, after, next] = [tokens[first - 1]?.text, tokens[index + 1]?.text, tokens[index + 2]?.text ?? ''];
    if (after === '.' || after === '::') {
      const isPrivate = methodsNamedIn(lineage, next).some(({ method }) => hasModifier(method, 'private'));
      return (
        (after === '::' || tokens[index + 3]?.text === '(') &&
        !isPrivate &&
        !/^(?:getClass|equals|hashCode|wait|notify\w*)$/.test(next)
      );
    }
    if (after === '==' || after === '!=') return next === 'null';
    const isInspected =
      after === 'instanceof' ||
      before === '==' ||
      before === '!=' ||
      before === ')' ||
      tokens[first - 2]?.text === 'synchronized';
    return !isInspected && !exposesFields;
  };
  return unique(holders.map(({ file }) => file)).every(({ tokens, path }) =>
    tokens.every(({ text, start }, index) => {
      const isOwnDeclaration =
        path === member.owner.file.path && (contains(member.node, start) || contains(field, start));
      return (
        text !== variable.name.text || isOwnDeclaration || !isOwnMember(tokens, index) || isHarmless(tokens, index)
      );
    }),
  );
}
