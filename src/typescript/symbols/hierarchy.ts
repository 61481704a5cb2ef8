import { append } from '../../support/collections';
import type { ProjectClass } from './project-class';
import type { Symbols } from './symbols';

/** Bases whose constructor needs no arguments. */
const PLAIN_BASE = /^(?:(?:node:)?events#(?:EventEmitter|default|)|eventemitter3#\w*|#(?:Object|EventTarget))$/;

/** Which class extends which. */
export class Hierarchy {
  private readonly bases = new Map<ProjectClass, ProjectClass>();
  private readonly children = new Map<ProjectClass, ProjectClass[]>();
  private readonly suspects = new Map<ProjectClass, ProjectClass[]>();
  private readonly roots = new Map<ProjectClass, ProjectClass>();

  constructor(private readonly symbols: Symbols) {
    for (const subclass of symbols.classes) {
      const { heritage, file } = subclass;
      if (!heritage) continue;
      const base = symbols.classNamed(file, heritage.name, subclass.start);
      if (base && this.rootOf(base) !== subclass) {
        this.bases.set(subclass, base);
        this.roots.set(subclass, base);
        append(this.children, base, subclass);
      } else {
        const possible = heritage.mentions.flatMap((name) => symbols.classesPossiblyNamed(file, name));
        for (const suspect of possible) if (suspect !== subclass) append(this.suspects, suspect, subclass);
      }
    }
  }

  baseOf(subclass: ProjectClass): ProjectClass | undefined {
    return this.bases.get(subclass);
  }

  /** Nearest first. */
  ancestorsOf(subclass: ProjectClass): ProjectClass[] {
    const ancestors = [];
    for (let base = this.baseOf(subclass); base; base = this.baseOf(base)) ancestors.push(base);
    return ancestors;
  }

  childrenOf(base: ProjectClass): readonly ProjectClass[] {
    return this.children.get(base) ?? [];
  }

  /** The class and all below it, each after its base. */
  familyFrom(base: ProjectClass): ProjectClass[] {
    const family = [base];
    for (const member of family) for (const child of this.childrenOf(member)) family.push(child);
    return family;
  }

  /** Classes that may extend it through a mixin or an import that cannot be followed. */
  possibleSubclassesOf(base: ProjectClass): readonly ProjectClass[] {
    return this.suspects.get(base) ?? [];
  }

  /** The class extends something that is not in the source and may need arguments. */
  hasForeignBase(subclass: ProjectClass): boolean {
    const { heritage, file } = subclass;
    if (!heritage || this.bases.has(subclass)) return false;
    const origin = heritage.name && this.symbols.origins.of(file, heritage.name);
    return !origin || !PLAIN_BASE.test(`${origin.module}#${origin.name.join('.')}`);
  }

  /** The topmost base in the source. */
  rootOf(subclass: ProjectClass): ProjectClass {
    const path = [];
    let root = subclass;
    for (let above = this.roots.get(root); above; above = this.roots.get(root)) {
      path.push(root);
      root = above;
    }
    for (const step of path) this.roots.set(step, root);
    return root;
  }
}
