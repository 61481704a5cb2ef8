import { posix } from 'node:path';
import { UserError } from '../../support/user-error';
import type { Container, Recogniser } from '../model/model';
import type { Layout } from '../packages/layout';
import type { Origin } from '../symbols/origins';
import { describedContainer, faultOf } from './described';
import type { ContainerDescription } from './description';
import { CONTAINERS } from './index';
import { unknownContainer } from './look-alikes';
import { springStyle } from './spring-style';

/** A module that exports a container's decorators: a package, or a path in the project. */
export interface DecoratorSource {
  readonly container: Container;
  readonly module: string;
}

/** The user's own sources first, then those that the containers name. */
export function decoratorSources(
  options: readonly string[] = [],
  descriptions: readonly ContainerDescription[] = [],
): DecoratorSource[] {
  const containers = withDescribed(descriptions);
  const given = options.map((option) => {
    const [, id, module] = /^([^=]+)=(.+)$/.exec(option) ?? [];
    const container = containers.find((one) => one.id === id);
    if (container && module) return { container, module };
    const fault = module ? `names no known container` : 'must be written as container=module';
    const ids = containers.map((one) => one.id).join(', ');
    throw new UserError(`The decorator source "${option}" ${fault}. The containers are: ${ids}.`);
  });
  return [...given, ...containers.flatMap((container) => container.modules.map((module) => ({ container, module })))];
}

/** Described containers come first, so that one can claim a module of a built-in one. */
function withDescribed(descriptions: readonly ContainerDescription[]): Container[] {
  const containers = [...CONTAINERS];
  for (const description of descriptions) {
    const isTaken = [...containers, unknownContainer].some(({ id }) => id === description?.id);
    const fault = faultOf(description) ?? (isTaken ? 'has an id that another container has' : undefined);
    if (fault) throw new UserError(`The container "${description?.id}" ${fault}.`);
    containers.unshift(describedContainer(description));
  }
  return containers;
}

function has(container: Container, decorator: string): boolean {
  return Object.hasOwn(container.decorators, decorator);
}

export class SourceRecogniser implements Recogniser {
  constructor(
    private readonly sources: readonly DecoratorSource[],
    private readonly layout: Layout,
  ) {}

  offering(specifier: string, name: string): Container | undefined {
    return this.sources.find(
      ({ container, module }) => (specifier === module || specifier.startsWith(`${module}/`)) && has(container, name),
    )?.container;
  }

  containerOf({ kind, module, name: [name = '', ...rest] }: Origin): Container | undefined {
    if (rest.length > 0) return undefined;
    const known = kind === 'project' ? this.declaring(module, name) : this.offering(module, name);
    if (known) return known;
    if (kind !== 'package' && has(springStyle, name)) return springStyle;
    return has(unknownContainer, name) ? unknownContainer : undefined;
  }

  /** The file is one that the user named, or the repository is the container's own. */
  private declaring(path: string, name: string): Container | undefined {
    const named = this.sources.find(({ container, module }) => {
      const place = posix.normalize(module).replace(/\/$/, '');
      return has(container, name) && (path.startsWith(`${place}/`) || this.layout.fileAt(place) === path);
    });
    return named?.container ?? this.offering(this.layout.packages.owning(path)?.name ?? '', name);
  }
}
