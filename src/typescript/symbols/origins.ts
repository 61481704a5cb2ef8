import { cached } from '../../support/collections';
import type { Layout } from '../packages/layout';
import type { Declaration, FileFacts, Link, Name } from '../syntax/facts';
import type { Sources } from './sources';

/**
 * Where a name is declared. `module` is a path for `project`, a specifier for `package` and for `lost` (an import
 * that leads nowhere we can read), and empty for `global`.
 */
export interface Origin {
  readonly kind: 'project' | 'package' | 'lost' | 'global';
  readonly module: string;
  readonly name: Name;
}

export function identityOf({ module, name }: Origin): string {
  return `${module}#${name.join('.')}`;
}

const PACKAGE_SPECIFIER = /^(?:@[\w.-]+\/)?\w[\w.:-]*(?:\/|$)/;

/** Follows names through imports, aliases and re-exports. */
export class Origins {
  private readonly exported = new Map<string, Origin | undefined>();

  constructor(
    private readonly layout: Layout,
    private readonly sources: Pick<Sources, 'factsOf' | 'ambient'>,
    /** Whether a module is a container's, whose decorators need not be followed further. */
    private readonly offers: (module: string, name: string) => boolean,
  ) {}

  of(file: FileFacts, name: Name, aliasesLeft = 20): Origin {
    const [head = '', ...rest] = name;
    const link = file.imports.get(head);
    if (link) return this.through(file, link, rest);
    const declaration = file.declarations.get(head);
    if (declaration?.alias && aliasesLeft > 0) return this.of(file, [...declaration.alias, ...rest], aliasesLeft - 1);
    const isOwn = declaration || file.classNames.has(head);
    return isOwn ? { kind: 'project', module: file.path, name } : { kind: 'global', module: '', name };
  }

  /** What `file` would get by importing `name` from `source`. It is `lost` if that module has no such export. */
  imported(file: FileFacts, source: string, name: Name): Origin {
    const target = this.offers(source, name[0] ?? '') ? undefined : this.layout.locate(file.path, source);
    if (target) return this.exportOf(target, name) ?? { kind: 'lost', module: source, name };
    const plain = name[0] === 'default' && name.length > 1 ? name.slice(1) : name;
    return { kind: PACKAGE_SPECIFIER.test(source) ? 'package' : 'lost', module: source, name: plain };
  }

  declarationOf({ kind, module, name }: Origin): Declaration | undefined {
    if (name.length !== 1) return undefined;
    if (kind === 'global') return this.sources.ambient.get(name[0]!);
    return kind === 'project' ? this.sources.factsOf(module)?.declarations.get(name[0]!) : undefined;
  }

  private through(file: FileFacts, { source, imported }: Link, rest: Name): Origin {
    return this.imported(file, source, imported === '*' ? rest : [imported, ...rest]);
  }

  private exportOf(path: string, name: Name): Origin | undefined {
    const key = `${path}#${name.join('.')}`;
    return cached(this.exported, key, () => {
      // Ends the search in modules that re-export each other.
      this.exported.set(key, undefined);
      const file = this.sources.factsOf(path);
      return file && this.search(file, name);
    });
  }

  private search(file: FileFacts, name: Name): Origin | undefined {
    const [head, ...rest] = name;
    const own = file.exports.get(head ?? 'default');
    if (own) return 'local' in own ? this.of(file, [...own.local, ...rest]) : this.through(file, own, rest);
    if (head === undefined) return { kind: 'project', module: file.path, name };
    const found = file.starExports.map((source) => this.imported(file, source, name));
    return (
      found.find(({ kind }) => kind === 'project') ??
      found.find(({ module }) => this.offers(module, head)) ??
      found.find(({ kind }) => kind === 'package')
    );
  }
}
