import { named, nestedIn } from '../../jvm/symbols/annotations';
import { hasModifier, instanceFields } from '../../jvm/symbols/declared';
import type { Annotation, Declared, FieldSymbol, TypeSymbol, VariableSymbol } from '../../jvm/symbols/symbols';
import {
  ACCESSORS,
  DATA,
  FIELD_DEFAULTS,
  LOMBOK_VALUE,
  NON_FINAL,
  SETTER,
  ALWAYS_NON_NULL,
  MAYBE_NON_NULL,
  GETTER,
} from '../../libraries/third-party/lombok';
import { capitalize, decapitalize } from '../../support/identifiers';
import type { Codebase } from '../project/codebase';

/** Lombok passes over a field whose name starts with a dollar sign. */
export function isSeen({ name }: VariableSymbol): boolean {
  return !name.startsWith('$');
}

/** Whether Lombok may take the field for required, and check its parameter for null. */
export function isNonNull({ annotations }: VariableSymbol): boolean {
  return annotations.some(({ name }) => MAYBE_NON_NULL.test(name));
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
      (field) => !field.initializer && isSeen(field) && (this.isFinal(field) || isNonNull(field)),
    );
  }

  /** An annotation that makes a field required for some versions of Lombok, and not for others. */
  get doubtfulNonNull(): Annotation | undefined {
    return this.requiredFields()
      .filter((field) => !this.isFinal(field) && !named(field.annotations, ...ALWAYS_NON_NULL))
      .flatMap(({ annotations }) => annotations)
      .find(({ name }) => MAYBE_NON_NULL.test(name));
  }

  allFields(): FieldSymbol[] {
    return instanceFields(this.type).filter((field) => isSeen(field) && !(field.initializer && this.isFinal(field)));
  }

  /** The names that a generated setter of the field may have; none if there is no such setter. */
  setterNames(field: FieldSymbol): string[] {
    const setter = this.onField(field, SETTER) ?? this.has(SETTER, DATA);
    if (!setter || this.isFinal(field) || setter.values('value')[0]?.text.endsWith('NONE')) return [];
    return this.accessorNames(field, ['set']);
  }

  /** The names that a generated getter of the field may have. */
  getterNames(field: FieldSymbol): string[] {
    const hasGetter = this.onField(field, GETTER) ?? this.has(GETTER, DATA, LOMBOK_VALUE);
    return hasGetter ? this.accessorNames(field, ['get', 'is']) : [];
  }

  private accessorNames(field: FieldSymbol, verbs: readonly string[]): string[] {
    const { name, type } = field;
    const accessors = this.accessors(field);
    const configured = this.setting('lombok.accessors.prefix')?.split(',') ?? [];
    const isBoolean = type.kind === 'primitive' && type.name === 'boolean';
    const prefixes = [...accessors.flatMap((one) => one.strings('prefix')), ...configured];
    const withoutPrefix = [
      name,
      ...prefixes.flatMap((prefix) =>
        prefix && name.startsWith(prefix) ? decapitalize(name.slice(prefix.length)) : [],
      ),
    ];
    const bases = [
      ...withoutPrefix,
      ...withoutPrefix.flatMap((base) => (isBoolean && /^is[^a-z]/.test(base) ? base.slice(2) : [])),
    ];
    const isFluent =
      accessors.some(({ attributes }) => attributes.has('fluent')) ||
      this.setting('lombok.accessors.fluent') === 'true';
    // By the JavaBeans rule, uName has the setter setuName.
    const keepsCase = this.setting('lombok.accessors.capitalization')?.toLowerCase() === 'beanspec';
    const stems = bases.map((base) => (keepsCase && /^.[A-Z]/.test(base) ? base : capitalize(base)));
    return [...verbs.flatMap((verb) => stems.map((stem) => verb + stem)), ...(isFluent ? withoutPrefix : [])];
  }

  /** `@Accessors` also applies to the classes inside the one that has it. */
  private accessors(field?: FieldSymbol): Annotation[] {
    const holders: Declared[] = field ? [field] : [];
    for (let type: TypeSymbol | undefined = this.type; type; type = type.outer) holders.push(type);
    return holders.flatMap(({ annotations }) => named(annotations, ACCESSORS) ?? []);
  }

  /** Whether lombok.config warns of, or forbids, a new `@RequiredArgsConstructor`. */
  get flagsConstructors(): boolean {
    return ['requiredargsconstructor', 'anyconstructor'].some((feature) =>
      /^(?:warning|error)$/i.test(this.setting(`lombok.${feature}.flagusage`) ?? ''),
    );
  }

  get hasHiddenConstructor(): boolean {
    return this.setting('lombok.noargsconstructor.extraprivate') === 'true' && !!this.has(DATA, LOMBOK_VALUE);
  }

  /** With a prefix, parameters and setters are not named after their fields. */
  get stripsPrefixes(): boolean {
    return (
      !!this.setting('lombok.accessors.prefix') ||
      [undefined, ...this.type.fields].some((field) =>
        this.accessors(field).some(({ attributes }) => attributes.has('prefix')),
      )
    );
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
