import { append } from '../../support/collections';
import type { Request } from '../maven/poms/requests';
import { highestVersion } from '../maven/poms/versions';
import type { Descriptor } from '../maven/repository/repository';
import { isExcluded } from '../modules/declared';

/** What decides the versions of a Gradle class path, beside the requests for them. */
export interface VersionRules {
  describe(request: Request): Descriptor;
  /** A version that stands whatever is asked for. */
  forced(id: string): string | undefined;
  /** The versions that platforms and constraints ask for. */
  suggested(id: string): string[];
  /** The version that a range, or one such as `1.+`, stands for. */
  pin(request: Request): string;
}

export interface Selected {
  readonly request: Request;
  readonly descriptor: Descriptor;
  /** Whether it is reached without passing through a run-time dependency. */
  readonly compiles: boolean;
}

/** A higher version may drop the library that asked for it, and then the walks would take turns for ever. */
const MAX_WALKS = 12;

/** Gradle's rule: the highest version that anything asks for wins, and a library is left out only if every path excludes it. */
export function resolveHighest(roots: readonly Request[], rules: VersionRules): Selected[] {
  let versions = new Map<string, string>();
  for (let walks = 1; ; walks++) {
    const { selected, asked } = walk(roots, rules, versions);
    versions = new Map([...asked].map(([id, all]) => [id, choose(id, all, rules)]));
    if (walks === MAX_WALKS || selected.every(({ request }) => request.version === versions.get(request.id))) {
      return selected;
    }
  }
}

function choose(id: string, asked: readonly string[], rules: VersionRules): string {
  return rules.forced(id) ?? highestVersion([...asked, ...rules.suggested(id)].filter(Boolean)) ?? '';
}

function walk(
  roots: readonly Request[],
  rules: VersionRules,
  versions: ReadonlyMap<string, string>,
): { selected: Selected[]; asked: Map<string, string[]> } {
  const asked = new Map<string, string[]>();
  const visited = new Map<string, Selected & { readonly exclusions: readonly string[] }>();
  const pending = roots.map((written) => ({ written, above: [] as readonly string[], isCompiled: true }));
  for (const { written, above, isCompiled } of pending) {
    if (isExcluded(written.id, above)) continue;
    append(asked, written.id, rules.pin(written));
    const known = visited.get(written.key);
    const own = [...above, ...written.exclusions];
    const exclusions = known?.exclusions.filter((pattern) => own.includes(pattern)) ?? own;
    const compiles = known?.compiles === true || (isCompiled && written.scope !== 'runtime');
    if (known?.exclusions.length === exclusions.length && known.compiles === compiles) continue;

    const request = known?.request ?? {
      ...written,
      version: versions.get(written.id) ?? choose(written.id, [rules.pin(written)], rules),
    };
    const descriptor = rules.describe(request);
    visited.set(written.key, { request, descriptor, compiles, exclusions });
    const { relocation } = descriptor;
    const id = `${relocation?.group}:${relocation?.artifact}`;
    const next = relocation ? [{ ...request, ...relocation, id, key: id, scope: 'compile' }] : descriptor.requests;
    pending.push(...next.map((dependency) => ({ written: dependency, above: exclusions, isCompiled: compiles })));
  }
  return { selected: [...visited.values()], asked };
}
