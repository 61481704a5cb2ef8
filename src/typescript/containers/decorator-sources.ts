import { posix } from 'node:path';
import { UserError } from '../../support/user-error';
import type { Layout } from '../modules/layout';
import type { Origin } from '../modules/origins';
import type { Container } from './container';
import { CONTAINERS } from './index';
import { unknownContainer } from './look-alikes';
import { springStyle } from './spring-style';

/** A module that exports a container's decorators: a package, or a path in the project. */
export interface DecoratorSource {
  readonly container: Container;
  readonly module: string;
}

/** The user's own sources first, then those that the containers name. */
export function decoratorSources(options: readonly string[] = []): DecoratorSource[] {
  const given = options.map((option) => {
    const [, id, module] = /^([^=]+)=(.+)$/.exec(option) ?? [];
    const container = CONTAINERS.find((one) => one.id === id);
    if (container && module) return { container, module };
    const fault = module ? `names no known container` : 'must be written as container=module';
    const ids = CONTAINERS.map((one) => one.id).join(', ');
    throw new UserError(`The decorator source "${option}" ${fault}. The containers are: ${ids}.`);
  });
  return [...given, ...CONTAINERS.flatMap((container) => container.modules.map((module) => ({ container, module })))];
}

function has(container: Container, decorator: string): boolean {
  return Object.hasOwn(container.decorators, decorator);
}

/** Tells a decorator's container from where it is declared. */
export class Recogniser {
  constructor(
    private readonly sources: readonly DecoratorSource[],
    private readonly layout: Layout,
  ) {}

  /** The container whose decorator an import of `name` from `specifier` is. */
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
