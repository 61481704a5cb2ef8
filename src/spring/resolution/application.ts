import { simpleName } from '../../java/facts';
import { type Answer, isAssignable, isNamedAfter } from '../../java/model/assignability';
import type { Declaration } from '../../java/model/declaration';
import { declarationOf, type JavaType, OBJECT, printType, rawType } from '../../java/model/types';
import { append, cached, compareText } from '../../support/collections';
import { allBeans } from '../beans/all-beans';
import type { Bean } from '../beans/bean';
import { type Deployment, deployments, isIn } from '../beans/deployments';
import type { Codebase } from '../codebase';

export interface Candidate {
  readonly bean: Bean;
  /** `maybe` for unresolved generics, a library's hierarchy, or a class that shows only once the bean exists. */
  readonly fits: Exclude<Answer, 'no'>;
}

export function applications(codebase: Codebase): Application[] {
  const beans = codebase.once(allBeans);
  return codebase.once(deployments).map((deployment) => {
    const own = beans.filter(({ path }) => path === '' || isIn(codebase, deployment, path));
    return new Application(codebase, deployment, own);
  });
}

/** The beans of one container, indexed by name and by type. */
export class Application {
  private readonly byName = new Map<string, Bean[]>();
  private readonly byDeclaration = new Map<Declaration, Bean[]>();
  private readonly byType = new Map<string, readonly Candidate[]>();
  private byLibraryType?: Map<string, Bean[]>;
  private readonly openEnded: readonly Bean[];

  constructor(
    readonly codebase: Codebase,
    readonly deployment: Deployment,
    readonly beans: readonly Bean[],
  ) {
    for (const bean of beans) {
      for (const name of bean.names) append(this.byName, name, bean);
      const declared = declarationOf(bean.type);
      if (declared) append(this.byDeclaration, declared, bean);
      for (const type of bean.classes) if (type !== declared) append(this.byDeclaration, type, bean);
    }
    this.openEnded = beans.filter((bean) => bean.mayBeSubtype && printType(bean.type) !== OBJECT.name);
  }

  named(name: string): readonly Bean[] {
    return this.byName.get(name) ?? [];
  }

  /** The project's beans that fit a type or may, in a fixed order. */
  candidates(type: JavaType): readonly Candidate[] {
    return cached(this.byType, printType(type), () => {
      const found: Candidate[] = [];
      const declaration = declarationOf(type);
      const isPlain = !!declaration && type.kind === 'class' && type.arguments.length === 0;
      const subtypes = declaration && this.codebase.hierarchy.descendants(declaration);
      for (const bean of new Set([...this.related(type, subtypes), ...this.openEnded])) {
        const fits = isPlain && subtypes?.has(declarationOf(bean.type)!) ? 'yes' : this.fit(bean, type);
        if (fits !== 'no') found.push({ bean, fits });
      }
      return found.sort((left, right) => compareText(left.bean.id, right.bean.id));
    });
  }

  private fit(bean: Bean, type: JavaType): Answer {
    const { hierarchy } = this.codebase;
    const declared = isAssignable(hierarchy, bean.type, type);
    if (declared !== 'no') return declared;
    if (
      bean.classes.some(
        (made) => isAssignable(hierarchy, rawType({ name: made.fullName, declaration: made }), type) !== 'no',
      )
    )
      return 'maybe';
    const isNarrower = type.kind === 'class' && bean.type.kind === 'class' && type.name !== bean.type.name;
    // A library's code cannot make an instance of one of the project's classes.
    const canBe = isNarrower && bean.mayBeSubtype && !!type.declaration === !!bean.type.declaration;
    return canBe && isAssignable(hierarchy, type, rawType(bean.type)) !== 'no' ? 'maybe' : 'no';
  }

  private related(type: JavaType, subtypes: ReadonlySet<Declaration> | undefined): readonly Bean[] {
    if (subtypes) return [...subtypes].flatMap((subtype) => this.byDeclaration.get(subtype) ?? []);
    if (type.kind === 'array') return this.beans.filter((bean) => bean.type.kind === 'array');
    if (type.kind !== 'class' || type.name === OBJECT.name) return this.beans;
    const wanted = simpleName(type.name);
    this.byLibraryType ??= this.indexLibraryTypes();
    const beans: Bean[] = [];
    for (const [name, group] of this.byLibraryType)
      if (name === wanted || isNamedAfter(name, wanted)) beans.push(...group);
    return beans;
  }

  private indexLibraryTypes(): Map<string, Bean[]> {
    const index = new Map<string, Bean[]>();
    for (const bean of this.beans) {
      const made =
        bean.origin === 'class' ? [] : bean.classes.map((declaration) => ({ name: declaration.fullName, declaration }));
      for (const type of bean.type.kind === 'class' ? [bean.type, ...made] : made) {
        for (const { name } of this.codebase.hierarchy.libraryAncestors(type)) append(index, simpleName(name), bean);
      }
    }
    return index;
  }
}
