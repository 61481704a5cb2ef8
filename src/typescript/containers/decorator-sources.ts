import { posix } from 'node:path';
import { UserError } from '../../support/user-error';
import type { Container, Recogniser, ResolvedDecorator } from '../model/model';
import type { Layout } from '../packages/layout';
import { originsIn, reachableCode } from '../symbols/declared-code';
import type { Origin } from '../symbols/origins';
import type { Symbols } from '../symbols/symbols';
import type { FileFacts } from '../syntax/facts';
import { describedContainer, faultOf } from './described';
import type { ContainerDescription } from './description';
import { CONTAINERS } from './index';
import { looksLikeInjection, unknownContainer, wrappedContainer } from './look-alikes';
import { springStyle } from './spring-style';

/** A module that exports a container's decorators: a package, or a path in the project. */
export interface DecoratorSource {
  readonly container: Container;
  readonly module: string;
  readonly isNamedByUser?: boolean;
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
    if (container && module) return { container, module, isNamedByUser: true };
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

function isWithin(specifier: string, module: string): boolean {
  return specifier === module || specifier.startsWith(`${module}/`);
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
    return this.sources.find(({ container, module }) => isWithin(specifier, module) && has(container, name))?.container;
  }

  isNamedByUser({ kind, module, name: [name = ''] }: Origin): boolean {
    return this.sources.some(
      (source) =>
        source.isNamedByUser &&
        has(source.container, name) &&
        (isWithin(module, source.module) || (kind !== 'package' && this.holds(source.module, module))),
    );
  }

  suspectedContainerOf(decorator: ResolvedDecorator, file: FileFacts, symbols: Symbols): Container | undefined {
    const injects = (origin: Origin): boolean =>
      this.containerOf(origin)?.decorators[origin.name[0]!] === 'inject' || looksLikeInjection(origin);
    const code =
      decorator.origin.kind === 'project'
        ? reachableCode({ file, text: decorator.callee.join('.') }, symbols).slice(1)
        : [];
    const isWrapper = code.some((one) =>
      originsIn(one, symbols).some((origin) => origin.kind === 'package' && injects(origin)),
    );
    if (isWrapper) return wrappedContainer;
    return looksLikeInjection(decorator.origin) ? unknownContainer : undefined;
  }

  isSource(specifier: string): boolean {
    return this.sources.some(({ module }) => isWithin(specifier, module));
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
    const named = this.sources.find(({ container, module }) => has(container, name) && this.holds(module, path));
    return named?.container ?? this.offering(this.layout.packages.owning(path)?.name ?? '', name);
  }

  /** Whether a path that the user named is a file or a folder above it. `.` holds all, even what is declared nowhere. */
  private holds(named: string, path: string): boolean {
    const place = posix.normalize(named).replace(/\/$/, '');
    return place === '.' || path.startsWith(`${place}/`) || this.layout.fileAt(place) === path;
  }
}
