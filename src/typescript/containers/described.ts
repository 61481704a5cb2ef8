import type { Container, MemberPoint } from '../model/model';
import { newObstacle } from '../symbols/obstacle';
import type { ContainerDescription, InjectedProperty } from './description';
import { resolveToken } from './tokens';

/** The container that a description stands for. */
export function describedContainer(description: ContainerDescription): Container {
  const { id, title, modules, decorators, failsOnConstructorCycles } = description;
  return {
    id,
    title,
    modules,
    decorators,
    failsOnConstructorCycles,
    register: ({ owner, main }, { keys }) => ({
      keys: [keys.ofClass(owner), ...(main.args ?? []).slice(0, 1).map((token) => keys.of(owner.file, token))],
      traits: [],
    }),
    resolve: (point, model) => resolveToken(point, model, { token: point.main?.args?.[0] }),
    asParameter(point) {
      const reason = description.whyKeep?.(propertyOf(point));
      return reason ? newObstacle('unsupported-container', reason) : point.decorators;
    },
  };
}

function propertyOf({ owner, variable, decorators }: MemberPoint): InjectedProperty {
  return {
    file: owner.file.path,
    class: owner.name,
    member: variable.name,
    type: variable.type?.text,
    decorators: decorators.map(({ name, args = [] }) => ({ name, args: args.map(({ text }) => text) })),
  };
}

/** What is wrong with a description that came from a plug-in, if anything. */
export function faultOf(description: ContainerDescription): string | undefined {
  const { id, title, modules, decorators, whyKeep } = { ...description };
  const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
  const roles = Object.values({ ...decorators });
  if (!isText(id) || id.includes('=') || !isText(title)) return 'needs an id without "=" and a title';
  if (!Array.isArray(modules) || !modules.every(isText)) return 'needs a list of modules';
  if (!roles.includes('inject')) return 'needs a decorator with the role "inject"';
  if (!roles.every((role) => /^(?:inject|modifier|bean)$/.test(role))) {
    return 'may give a decorator only the role "inject", "modifier" or "bean"';
  }
  return whyKeep === undefined || typeof whyKeep === 'function' ? undefined : 'has a whyKeep that is no function';
}
