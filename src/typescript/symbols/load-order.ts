import { stronglyConnected } from '../../support/graph';
import type { ProjectClass } from './project-class';
import type { Symbols } from './symbols';

/** Which modules import each other in a circle, and so see each other half loaded. */
export class LoadOrder {
  private readonly circles = new Map<string, readonly string[]>();

  constructor({ sources, layout }: Symbols) {
    const importsOf = (path: string): string[] => {
      const file = sources.factsOf(path);
      if (!file) return [];
      const links = [...file.imports.values()].filter(({ typeOnly }) => !typeOnly);
      const reExports = [...file.exports.values()].filter((link) => 'source' in link);
      const specifiers = [...links, ...reExports].map(({ source }) => source).concat(file.starExports);
      return specifiers.flatMap((specifier) => layout.locate(path, specifier) ?? []);
    };
    const paths = sources.files.map(({ path }) => path);
    for (const circle of stronglyConnected(paths, importsOf)) for (const path of circle) this.circles.set(path, circle);
  }

  /** Whether `needed` may still be undefined when the decorators of `user` run. */
  mayComeLater(needed: ProjectClass, user: ProjectClass): boolean {
    if (needed.file === user.file) return needed.start > user.start;
    return this.circles.get(needed.file.path) === this.circles.get(user.file.path);
  }
}
