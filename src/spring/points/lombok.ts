import { type FieldFacts, hasModifier, type VariableFacts } from '../../jvm/java/facts';
import { type Annotation, named } from '../../jvm/java/model/annotation';
import type { Declaration } from '../../jvm/java/model/declaration';
import { capitalize } from '../../support/identifiers';
import type { Codebase } from '../codebase';

export const REQUIRED_ARGS = 'lombok.RequiredArgsConstructor';
export const ALL_ARGS = 'lombok.AllArgsConstructor';
export const NO_ARGS = 'lombok.NoArgsConstructor';
export const DATA = 'lombok.Data';
export const LOMBOK_VALUE = 'lombok.Value';
export const SETTER = 'lombok.Setter';
export const NON_NULL = 'lombok.NonNull';
export const BUILDERS = ['lombok.Builder', 'lombok.experimental.SuperBuilder'];
export const NON_FINAL = 'lombok.experimental.NonFinal';

export interface Variable {
  readonly field: FieldFacts;
  readonly variable: VariableFacts;
}

export function instanceVariables(type: Declaration): Variable[] {
  return type.facts.fields
    .filter((field) => !hasModifier(field, 'static'))
    .flatMap((field) => field.variables.map((variable) => ({ field, variable })));
}

/** Lombok passes over a field whose name starts with a dollar sign. */
export function isSeen({ name }: VariableFacts): boolean {
  return !name.text.startsWith('$');
}

/** What Lombok makes of one class. */
export class LombokClass {
  readonly annotations: readonly Annotation[];

  constructor(
    private readonly codebase: Codebase,
    private readonly type: Declaration,
  ) {
    this.annotations = codebase.program.annotationsOf(type).filter(({ name }) => name.startsWith('lombok.'));
  }

  has(...names: string[]): Annotation | undefined {
    return named(this.annotations, ...names);
  }

  setting(key: string): string | undefined {
    return this.codebase.surroundings.lombokConfig(this.type.file.path).settings.get(key);
  }

  /** Whether Lombok repeats a field's annotation on the parameter. */
  copies(annotation: string): boolean {
    return this.codebase.surroundings.lombokConfig(this.type.file.path).copyableAnnotations.has(annotation);
  }

  /** Whether Lombok adds `final` to fields by itself. */
  get makesFieldsFinal(): boolean {
    if (this.has(LOMBOK_VALUE) || this.has('lombok.experimental.FieldDefaults')?.flag('makeFinal', false)) return true;
    return this.setting('lombok.fielddefaults.defaultfinal') === 'true';
  }

  isFinal(field: FieldFacts): boolean {
    return hasModifier(field, 'final') || (this.makesFieldsFinal && !this.onField(field, NON_FINAL));
  }

  requiredVariables(): Variable[] {
    return instanceVariables(this.type).filter(
      ({ field, variable }) =>
        !variable.initializer && isSeen(variable) && (this.isFinal(field) || this.onField(field, NON_NULL)),
    );
  }

  allVariables(): Variable[] {
    return instanceVariables(this.type).filter(
      ({ field, variable }) => isSeen(variable) && !(variable.initializer && this.isFinal(field)),
    );
  }

  /** The names that a generated setter of the field may have; none if there is no such setter. */
  setterNames({ field, variable }: Variable): string[] {
    const setter = this.onField(field, SETTER) ?? this.has(SETTER, DATA);
    if (!setter || this.isFinal(field) || setter.values('value')[0]?.text.endsWith('NONE')) return [];
    const name = variable.name.text;
    const accessors = this.onField(field, 'lombok.experimental.Accessors') ?? this.has('lombok.experimental.Accessors');
    const isFluent = accessors?.attributes.has('fluent') || this.setting('lombok.accessors.fluent') === 'true';
    return [`set${capitalize(name)}`, ...(isFluent ? [name] : [])];
  }

  /** With a prefix, parameters and setters are not named after their fields. */
  get stripsPrefixes(): boolean {
    return (
      !!this.setting('lombok.accessors.prefix') || !!this.has('lombok.experimental.Accessors')?.attributes.has('prefix')
    );
  }

  onField(field: FieldFacts, name: string): Annotation | undefined {
    return named(this.codebase.program.annotations(field, this.type), name);
  }
}

/** The annotations in `onConstructor_ = @A` or `onConstructor = @__(@A)`, and likewise for other `key`s. */
export function annotationsOn(annotation: Annotation | undefined, key: string): Annotation[] {
  return (annotation?.values(key, `${key}_`) ?? [])
    .flatMap((value) => value.annotation ?? [])
    .flatMap((inner) =>
      /^_+$/.test(inner.facts.name) ? inner.values('value').flatMap((value) => value.annotation ?? []) : inner,
    );
}
