import { named, nestedIn } from '../../jvm/symbols/annotations';
import { hasModifier, instanceFields } from '../../jvm/symbols/declared';
import type { Annotation, FieldSymbol, TypeSymbol, VariableSymbol } from '../../jvm/symbols/symbols';
import {
  ACCESSORS,
  DATA,
  FIELD_DEFAULTS,
  LOMBOK_VALUE,
  NON_FINAL,
  NON_NULL,
  SETTER,
} from '../../libraries/third-party/lombok';
import { capitalize } from '../../support/identifiers';
import type { Codebase } from '../project/codebase';

/** Lombok passes over a field whose name starts with a dollar sign. */
export function isSeen({ name }: VariableSymbol): boolean {
  return !name.startsWith('$');
}

/** What Lombok makes of one class. */
export class LombokClass {
  readonly annotations: readonly Annotation[];

  constructor(
    private readonly codebase: Codebase,
    private readonly type: TypeSymbol,
  ) {
    this.annotations = type.annotations.filter(({ name }) => name.startsWith('lombok.'));
  }

  has(...names: string[]): Annotation | undefined {
    return named(this.annotations, ...names);
  }

  setting(key: string): string | undefined {
    return this.codebase.setup.lombokConfig(this.type.file.path).settings.get(key);
  }

  /** Whether Lombok repeats a field's annotation on the parameter. */
  copies(annotation: string): boolean {
    return this.codebase.setup.lombokConfig(this.type.file.path).copyableAnnotations.has(annotation);
  }

  /** Whether Lombok adds `final` to fields by itself. */
  get makesFieldsFinal(): boolean {
    if (this.has(LOMBOK_VALUE) || this.has(FIELD_DEFAULTS)?.flag('makeFinal', false)) return true;
    return this.setting('lombok.fielddefaults.defaultfinal') === 'true';
  }

  isFinal(field: FieldSymbol): boolean {
    return hasModifier(field, 'final') || (this.makesFieldsFinal && !this.onField(field, NON_FINAL));
  }

  requiredFields(): FieldSymbol[] {
    return instanceFields(this.type).filter(
      (field) => !field.initializer && isSeen(field) && (this.isFinal(field) || this.onField(field, NON_NULL)),
    );
  }

  allFields(): FieldSymbol[] {
    return instanceFields(this.type).filter((field) => isSeen(field) && !(field.initializer && this.isFinal(field)));
  }

  /** The names that a generated setter of the field may have; none if there is no such setter. */
  setterNames(field: FieldSymbol): string[] {
    const setter = this.onField(field, SETTER) ?? this.has(SETTER, DATA);
    if (!setter || this.isFinal(field) || setter.values('value')[0]?.text.endsWith('NONE')) return [];
    const name = field.name;
    const accessors = this.onField(field, ACCESSORS) ?? this.has(ACCESSORS);
    const isFluent = accessors?.attributes.has('fluent') || this.setting('lombok.accessors.fluent') === 'true';
    return [`set${capitalize(name)}`, ...(isFluent ? [name] : [])];
  }

  get hasHiddenConstructor(): boolean {
    return this.setting('lombok.noargsconstructor.extraprivate') === 'true' && !!this.has(DATA, LOMBOK_VALUE);
  }

  /** With a prefix, parameters and setters are not named after their fields. */
  get stripsPrefixes(): boolean {
    return !!this.setting('lombok.accessors.prefix') || !!this.has(ACCESSORS)?.attributes.has('prefix');
  }

  onField(field: FieldSymbol, name: string): Annotation | undefined {
    return named(field.annotations, name);
  }
}

/** The annotations in `onConstructor_ = @A` or `onConstructor = @__(@A)`, and likewise for other `key`s. */
export function annotationsOn(annotation: Annotation | undefined, key: string): Annotation[] {
  return (annotation ? nestedIn(annotation, key, `${key}_`) : []).flatMap((inner) =>
    /^_+$/.test(inner.simpleName) ? nestedIn(inner, 'value') : inner,
  );
}
