import { unique } from '../../support/collections';
import { decoratorNamed } from '../model/decorators';
import type { Answer, InjectionPoint, Model, Provider, ResolvedDecorator } from '../model/model';
import type { Key } from '../symbols/keys';
import type { Value } from '../syntax/facts';

/** The name in `@X('name')`, `@X({ name: 'name' })` or `@X({ value: 'name' })`. */
export function nameIn(decorator: ResolvedDecorator | undefined): Value | undefined {
  const first = decorator?.args?.[0];
  return first?.properties ? (first.properties.name ?? first.properties.value) : first;
}

/** The name or token that a point spells out. */
export function explicitKey(point: InjectionPoint, model: Model): Key | undefined {
  const given = nameIn(decoratorNamed(point, 'Qualifier')) ?? nameIn(point.main);
  return given && model.keys.of(point.owner.file, given);
}

/** Spring's rules: the qualifier, then the type, then `@Primary`, then the member's name. */
export function resolveAsSpring(point: InjectionPoint, model: Model): Answer {
  const { owner, variable, container, main } = point;
  const type = model.keys.ofType(owner.file, variable.type);
  const isMulti = variable.type?.isArray ?? false;
  const candidates = model.providersUnder(container, type);
  const answer = (wanted: Key, chosen: readonly Provider[], rule: string, more?: Partial<Answer>): Answer => ({
    wanted,
    constraints: [],
    candidates: unique([...candidates, ...chosen]),
    chosen,
    isMulti,
    rule,
    fault: chosen.length > 1 && !isMulti ? 'ambiguous' : undefined,
    ...more,
  });

  const given = explicitKey(point, model);
  if (given) {
    const tagged = candidates.filter(({ named }) => main?.name !== 'Resource' && named?.id === given.id);
    const chosen = unique([...model.providersUnder(container, given), ...tagged]);
    const count = ['No bean in the source answers', 'One bean answers'][chosen.length] ?? 'Several beans answer';
    return answer(given, chosen, `${count} to ${given.label}.`);
  }

  const ownName = model.keys.ofName(variable.name);
  const namesakes = model.providersUnder(container, ownName);
  const hasType = isMulti || model.seesTypeAtRunTime(point);
  if (namesakes.length > 0 && (main?.name === 'Resource' || !hasType)) {
    const isStranger = !!model.classNamed(owner.file, variable.type?.name) && !candidates.includes(namesakes[0]!);
    const cause = hasType ? '@Resource tries the name first' : 'Its type is not known at run time';
    const rule = `${cause}, so it gets the bean named ${ownName.label}${isStranger ? ', which has another type' : ''}.`;
    return answer(ownName, namesakes, rule, { byMemberName: true, ...(isStranger && { fault: 'broken' }) });
  }
  if (!variable.type?.name) {
    return answer(ownName, [], `It has no class type and asks for ${ownName.label}.`, { byMemberName: true });
  }

  const others = candidates.filter(({ implementation }) => implementation !== owner);
  const eligible = others.length > 0 || isMulti ? others : candidates;
  if (isMulti) return answer(type, eligible, `It gets every bean of type ${type.label}.`);
  if (eligible.length === 0) return answer(type, [], `No bean in the source has the type ${type.label}.`);
  if (eligible.length === 1) return answer(type, eligible, `It gets the only bean of type ${type.label}.`);
  const primaries = eligible.filter(({ traits }) => traits.includes('primary'));
  if (primaries.length === 1) return answer(type, primaries, `It gets the primary bean of type ${type.label}.`);
  const named = primaries.length > 0 ? [] : eligible.filter((bean) => namesakes.includes(bean));
  if (named.length === 1) {
    return answer(type, named, "It gets the bean with the member's name.", { byMemberName: true });
  }
  return answer(type, [], `${eligible.length} beans have the type ${type.label}, and nothing chooses between them.`, {
    fault: 'ambiguous',
  });
}
