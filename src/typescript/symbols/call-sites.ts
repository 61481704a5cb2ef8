import type { Location } from '../../plan/outcome';
import { append, cached } from '../../support/collections';
import { lineAt } from '../../workspace/lines';
import type { FileFacts, Use } from '../syntax/facts';
import { isTemplate } from '../syntax/file-kinds';
import { wordsIn } from '../syntax/script-text';
import type { Hierarchy } from './hierarchy';
import { newObstacle, type Obstacle } from './obstacle';
import { identityOf } from './origins';
import { locationOf, type ProjectClass } from './project-class';
import type { OpaqueFile } from './sources';
import type { Symbols } from './symbols';

/** Calls that hand a class to a container, or only look at it. */
const HARMLESS_CALL =
  /^(?:(?:un|re)?bind(?:Sync)?|to|toService|is(?:Current)?Bound\w*|get(?:Async|All|Named|Tagged|Bean)?|resolve|createStubInstance|instanceOf|toBeInstanceOf)$/;

interface CallSite extends Location {
  readonly use: Use;
  readonly inFile: FileFacts;
}

/** Where classes are created by something other than the container. */
export class CallSites {
  private readonly sites = new Map<ProjectClass, CallSite[]>();
  private readonly factoryEntries = new Map<string, Location>();
  /** The variables that a file with a factory imports. */
  private readonly factoryImports = new Map<string, Location>();
  private readonly words = new Map<OpaqueFile, Set<string>>();

  constructor(
    private readonly symbols: Symbols,
    private readonly hierarchy: Hierarchy,
  ) {
    for (const file of symbols.sources.files) {
      for (const use of file.uses) {
        const classes = use.isLocal ? symbols.classesSpelled(use.name) : symbols.classesPossiblyNamed(file, use.name);
        for (const one of classes) append(this.sites, one, { file: file.path, line: use.line, use, inFile: file });
      }
      for (const { line, entries } of file.factories) {
        const at = { file: file.path, line };
        for (const entry of entries) this.factoryEntries.set(entry, at);
        for (const name of file.imports.keys()) {
          this.factoryImports.set(identityOf(symbols.origins.of(file, [name])), at);
        }
      }
    }
  }

  /** Why the class's constructor must keep its signature, if it must. */
  obstacleFor(target: ProjectClass): Obstacle | undefined {
    for (const { use, inFile, file, line } of this.sites.get(target) ?? []) {
      if (use.kind === 'new') {
        return newObstacle('instantiated-by-hand', `${target.name} is created with new.`, { file, line });
      }
      const factory = this.factoryReachedBy(use, inFile);
      if (factory) {
        const message = `${target.name} is handed on, and may be created at ${factory.file}:${factory.line}.`;
        return newObstacle('instantiated-by-hand', message, { file, line });
      }
    }
    const creator = [target, ...this.hierarchy.ancestorsOf(target)].find((one) => one.createdAt);
    if (!creator) return this.opaqueMention(target);
    const at = locationOf(creator, { line: creator.createdAt! });
    return newObstacle('instantiated-by-hand', `${target.name} can be created here, outside the container.`, at);
  }

  /** Where the container is asked for the class, or for one below it, with constructor arguments. */
  withArguments(base: ProjectClass): Location | undefined {
    const site = this.hierarchy
      .familyFrom(base)
      .flatMap((member) => this.sites.get(member) ?? [])
      .find(({ use }) => /^get(?:Async)?$/.test(use.callee ?? '') && use.argumentCount! > 1);
    return site && { file: site.file, line: site.line };
  }

  private factoryReachedBy({ callee, calleeRoot, holder }: Use, file: FileFacts): Location | undefined {
    if (callee && HARMLESS_CALL.test(callee)) return undefined;
    if (calleeRoot && this.symbols.origins.of(file, [calleeRoot]).kind === 'package') return undefined;
    const [own] = file.factories;
    return (
      (own && { file: file.path, line: own.line }) ??
      this.factoryEntries.get(callee ?? '') ??
      (holder ? this.factoryImports.get(`${file.path}#${holder}`) : undefined)
    );
  }

  private opaqueMention({ name }: ProjectClass): Obstacle | undefined {
    for (const file of this.symbols.sources.opaque) {
      if (!cached(this.words, file, () => wordsIn(file.text)).has(name)) continue;
      const word = name.replaceAll('$', '\\$');
      const mention = isTemplate(file.path) ? String.raw`\b(?:new|extends)\s+(?:\w+\.)*${word}\b` : word;
      const offset = file.text.search(new RegExp(mention));
      if (offset === -1) continue;
      const at = { file: file.path, line: lineAt(file.text, offset) };
      return isTemplate(file.path)
        ? newObstacle('instantiated-by-hand', `${name} is created or extended in a component file.`, at)
        : newObstacle('broken-file', `${name} is mentioned in ${file.path}, which does not parse.`, at);
    }
    return undefined;
  }
}
