import { decoratorNamed } from '../model/decorators';
import type { Answer, InjectionPoint, Model } from '../model/model';
import type { Key } from '../symbols/keys';
import type { Value } from '../syntax/facts';

interface Request {
  /** Without one, the declared type is the token. */
  readonly token?: Value | Key;
  readonly isMulti?: boolean;
  /** The name of the decorator that picks among the token's bindings. */
  readonly qualifier?: string;
}

/** The lookup of the containers that go by token: whatever is registered under it, and nothing else. */
export function resolveToken(
  point: InjectionPoint,
  model: Model,
  { token, isMulti = false, qualifier }: Request,
): Answer {
  const { file } = point.owner;
  const wanted = !token
    ? model.keys.ofType(file, point.variable.type)
    : 'id' in token
      ? token
      : model.keys.of(file, token);
  const name = qualifier ? decoratorNamed(point, qualifier)?.args?.[0] : undefined;
  const named = name && model.keys.of(file, name);
  const candidates = model.providersUnder(point.container, wanted);
  const matching = candidates.filter((provider) => !provider.named || provider.named.id === named?.id);
  const rebound = matching.filter(({ traits }) => traits.includes('rebind'));
  const chosen = rebound.length > 0 ? rebound : matching;
  const constraints = point.decorators
    .filter((decorator) => decorator.role === 'modifier')
    .flatMap((decorator) => decorator.args ?? [])
    .map((argument) => model.keys.of(file, argument));
  const request = `the token ${wanted.label}${named ? ` and the name ${named.label}` : ''}`;
  return { wanted, constraints, candidates, chosen, isMulti, rule: ruleFor(request, chosen.length, isMulti) };
}

function ruleFor(request: string, matches: number, isMulti: boolean): string {
  if (matches === 0) return `It gets what is registered for ${request}, which the source does not show.`;
  if (isMulti) return `It gets everything that is registered for ${request}.`;
  if (matches === 1) return `It gets the one provider that is registered for ${request}.`;
  return `Several providers are registered for ${request}; the modules that are loaded decide between them.`;
}
