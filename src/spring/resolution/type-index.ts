import { isAssignable, isNamedAfter } from '../../jvm/symbols/assignability';
import type { Hierarchy } from '../../jvm/symbols/hierarchy';
import { simpleName } from '../../jvm/symbols/names';
import type { JvmType, TypeSymbol } from '../../jvm/symbols/symbols';
import { declarationOf, OBJECT, ownType, printType, rawType } from '../../jvm/symbols/types';
import { append, cached, compareText, flatMap } from '../../support/collections';
import { Memo } from '../../support/memo';
import type { Bean } from '../beans/bean';

export interface Candidate {
  readonly bean: Bean;
  /**
   * `maybe` for unresolved generics and a library's hierarchy. `once-created` for a `@Bean` method that declares
   * a wider type than it makes.
   */
  readonly fits: 'yes' | 'maybe' | 'once-created';
}

/** Finds the beans of a type without looking at all of them. */
export class TypeIndex {
  private readonly byDeclaration = new Map<TypeSymbol, Bean[]>();
  private readonly byType = new Map<TypeSymbol | string, readonly Candidate[]>();
  private readonly byObject = new Memo((type: JvmType) => this.find(type));
  private byLibraryType?: Map<string, Bean[]>;
  /** The beans whose instance may be of a subtype of what they declare: a type of the project, or a library's. */
  private readonly openEnded: { readonly own: Bean[]; readonly library: Bean[] } = { own: [], library: [] };

  constructor(
    private readonly hierarchy: Hierarchy,
    private readonly beans: readonly Bean[],
  ) {
    for (const bean of beans) {
      const declared = declarationOf(bean.type);
      if (declared) append(this.byDeclaration, declared, bean);
      for (const type of bean.classes) if (type !== declared) append(this.byDeclaration, type, bean);
      if (bean.mayBeSubtype && printType(bean.type) !== OBJECT.name) {
        this.openEnded[declared ? 'own' : 'library'].push(bean);
      }
    }
  }

  candidates(type: JvmType): readonly Candidate[] {
    // Each application asks with the same object, which is quicker to find than its text.
    return this.byObject.get(type);
  }

  private find(type: JvmType): readonly Candidate[] {
    const declaration = declarationOf(type);
    const isPlain = type.kind === 'class' && type.arguments.length === 0;
    const key =
      declaration && isPlain ? declaration : printType(type, (part) => part.name + (part.declaration?.file.path ?? ''));
    return cached(this.byType, key, () => {
      const found: Candidate[] = [];
      const subtypes = declaration && this.hierarchy.descendants(declaration);
      const related = new Set(this.related(type, subtypes));
      for (const bean of related) {
        const fits = isPlain && subtypes?.has(declarationOf(bean.type)!) ? 'yes' : this.fit(bean, type);
        if (fits !== 'no') found.push({ bean, fits });
      }
      const ancestors =
        declaration && this.openEnded.own.length > 0 ? new Set(this.hierarchy.ancestry(declaration)) : undefined;
      const mayNarrow = (bean: Bean): boolean =>
        ancestors ? ancestors.has(declarationOf(bean.type)!) : this.isWider(bean, type);
      for (const bean of this.openEnded[declaration ? 'own' : 'library']) {
        if (!related.has(bean) && mayNarrow(bean)) found.push({ bean, fits: 'maybe' });
      }
      return found.sort((left, right) => compareText(left.bean.id, right.bean.id));
    });
  }

  private fit(bean: Bean, type: JvmType): Candidate['fits'] | 'no' {
    const declared = isAssignable(this.hierarchy, bean.type, type);
    if (declared !== 'no') return declared;
    const others = bean.classes.filter((made) => made !== declarationOf(bean.type));
    return others.some((made) => isAssignable(this.hierarchy, ownType(made), type) !== 'no') ? 'once-created' : 'no';
  }

  private isWider({ type: declared }: Bean, type: JvmType): boolean {
    return (
      type.kind === 'class' &&
      declared.kind === 'class' &&
      isAssignable(this.hierarchy, type, rawType(declared)) !== 'no'
    );
  }

  private related(type: JvmType, subtypes: ReadonlySet<TypeSymbol> | undefined): readonly Bean[] {
    if (subtypes) return flatMap(subtypes, (subtype) => this.byDeclaration.get(subtype) ?? []);
    if (type.kind === 'array') return this.beans.filter((bean) => bean.type.kind === 'array');
    if (type.kind !== 'class' || type.name === OBJECT.name) return this.beans;
    const wanted = simpleName(type.name);
    this.byLibraryType ??= this.indexLibraryTypes();
    const names = [...this.byLibraryType.keys()].filter(
      (name) => name.includes(wanted) && (name === wanted || isNamedAfter(name, wanted)),
    );
    return flatMap(names, (name) => this.byLibraryType!.get(name)!);
  }

  private indexLibraryTypes(): Map<string, Bean[]> {
    const index = new Map<string, Bean[]>();
    for (const bean of this.beans) {
      const made = bean.origin === 'class' ? [] : bean.classes.map(ownType);
      for (const type of bean.type.kind === 'class' ? [bean.type, ...made] : made) {
        for (const { name } of this.hierarchy.libraryAncestors(type)) append(index, simpleName(name), bean);
      }
    }
    return index;
  }
}
