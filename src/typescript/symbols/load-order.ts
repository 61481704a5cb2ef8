import { stronglyConnected } from '../../support/graph';
import type { ImportStatement, Name } from '../syntax/facts';
import type { ProjectClass } from './project-class';
import type { Symbols } from './symbols';

/** Which modules import each other in a circle, and so see each other half loaded. */
export class LoadOrder {
  private readonly circles = new Map<string, readonly string[]>();
  private readonly leadingToCircle = new Set<string>();

  constructor(private readonly symbols: Symbols) {
    const paths = symbols.sources.files.map(({ path }) => path);
    // A module comes after those that it imports.
    for (const circle of stronglyConnected(paths, (path) => this.importsOf(path))) {
      const leadsToOne = circle.length > 1 || this.importsOf(circle[0]!).some((path) => this.leadingToCircle.has(path));
      for (const path of circle) {
        this.circles.set(path, circle);
        if (leadsToOne) this.leadingToCircle.add(path);
      }
    }
  }

  /** Whether `needed` may still be undefined when the decorators of `user` run. */
  mayComeLater(needed: ProjectClass, user: ProjectClass): boolean {
    if (needed.file === user.file) return needed.start > user.start;
    return this.circles.get(needed.file.path) === this.circles.get(user.file.path);
  }

  /** Whether a name may still be undefined when the decorators of `user` run. */
  mayBeUnset(name: Name, { file, start }: ProjectClass): boolean {
    const { origins, layout } = this.symbols;
    const origin = origins.of(file, name);
    const source = file.imports.get(name[0]!)?.source;
    if (source === undefined && origin.module === file.path) {
      return (file.declarations.get(origin.name[0]!)?.code?.start ?? 0) > start;
    }
    // An index file on the circle may not have passed the name on yet.
    const suppliers = [origin.module, source && layout.locate(file.path, source)];
    return suppliers.some((path) => path && this.circles.get(path) === this.circles.get(file.path));
  }

  /** Whether loading a module earlier than today could enter a circle at another place. */
  leadsToCircle(path: string): boolean {
    return this.leadingToCircle.has(path);
  }

  private importsOf(path: string): string[] {
    const { sources, layout } = this.symbols;
    const file = sources.factsOf(path);
    if (!file) return [];
    const links = [
      ...[...file.imports.values()].filter(({ typeOnly }) => !typeOnly),
      ...[...file.exports.values()].filter((link) => 'source' in link),
      ...file.importStatements.filter(isForEffect),
    ];
    return [...links.map(({ source }) => source), ...file.starExports].flatMap(
      (specifier) => layout.locate(path, specifier) ?? [],
    );
  }
}

/** `import 'reflect-metadata'`. */
export function isForEffect({ named, hasOtherBindings }: ImportStatement): boolean {
  return named.length === 0 && !hasOtherBindings;
}
