import { sourceOf } from '../../../src/jvm/java/symbols/source-of';
import { stringLiteral } from '../../../src/jvm/java/syntax/tokens';
import { named } from '../../../src/jvm/symbols/annotations';
import { RESOURCE } from '../../../src/libraries/standard/injection';
import type { Point } from '../../../src/spring/points/members';
import { isNameQualifier, qualifierNamed } from '../../../src/spring/points/qualifiers';
import type { Request } from '../../../src/spring/points/request';
import type { Divergence } from '../../../src/spring/resolution/divergence';
import type { Lookup } from '../../../src/spring/resolution/lookup';
import { namesOfSoleBean } from '../../../src/spring/resolution/possible-choices';

/** The qualifiers that a point gets when it is injected by type. */
export interface QualifierChoice {
  /** Whether the qualifier annotations that it has today stay. */
  readonly keepsOwn: boolean;
  /** A new `@Qualifier`: its value, and that value as the point's own class writes it. */
  readonly added?: { readonly name: string; readonly source: string };
}

export function withChoice(request: Request, { keepsOwn, added }: QualifierChoice): Request {
  const qualifiers = [...(keepsOwn ? request.qualifiers : []), ...(added ? [qualifierNamed(added.name)] : [])];
  return { ...request, mode: request.mode === 'value' ? 'value' : 'type', qualifiers };
}

/** The fewest qualifiers under which the point keeps its bean, or how the most promising choice would fail. */
export function chooseQualifiers(
  point: Point,
  lookups: readonly Lookup[],
  diverges: (choice: QualifierChoice) => Divergence | undefined,
): QualifierChoice | Divergence {
  const { request, annotations, owner } = point;
  const isResource = request.mode === 'resource';
  const naming = (name: string, source = stringLiteral(name)): QualifierChoice => ({
    keepsOwn: !isResource,
    added: { name, source },
  });
  if (isResource && request.naming === 'explicit') {
    const choice = naming(
      request.name,
      sourceOf(owner).file.slice(named(annotations, ...RESOURCE)!.attributes.get('name')!.span),
    );
    return diverges(choice) ?? choice;
  }

  const asToday: QualifierChoice = { keepsOwn: true };
  const failure = diverges(asToday);
  if (!failure) return asToday;
  const mayAddName = isResource || !annotations.some(isNameQualifier);
  const names = mayAddName ? new Set([request.name, ...namesOfSoleBean(lookups)]) : [];
  let inTest: Divergence | undefined;
  for (const name of names) {
    const found = diverges(naming(name));
    if (!found) return naming(name);
    if (found.test) inTest ??= found;
  }
  return inTest ?? failure;
}
