import { named } from '../../jvm/symbols/annotations';
import { hasModifier } from '../../jvm/symbols/declared';
import type {
  Annotation,
  FieldSymbol,
  MethodSymbol,
  ParameterSymbol,
  TypeSymbol,
  VariableSymbol,
} from '../../jvm/symbols/symbols';
import { AUTOWIRED } from '../../libraries/spring/framework';
import { INJECT } from '../../libraries/standard/injection';
import {
  ALL_ARGS,
  BUILDERS,
  DATA,
  LOMBOK_VALUE,
  NO_ARGS,
  REQUIRED_ARGS,
  TOLERATE,
} from '../../libraries/third-party/lombok';
import { cached } from '../../support/collections';
import type { Codebase } from '../project/codebase';
import { annotationsOn, LombokClass } from './lombok';

export interface Parameter {
  readonly variable: VariableSymbol;
  readonly annotations: readonly Annotation[];
  /** The field that Lombok made the parameter from. */
  readonly field?: FieldSymbol;
}

/** A constructor that is written out, made by Lombok or implied by the language. */
export interface Constructor {
  readonly parameters: readonly Parameter[];
  readonly annotations: readonly Annotation[];
  readonly written?: MethodSymbol;
  /** The Lombok annotation that makes it. */
  readonly generator?: Annotation;
}

const newCache = (): Map<TypeSymbol, readonly Constructor[]> => new Map();

export function constructorsOf(codebase: Codebase, type: TypeSymbol): readonly Constructor[] {
  return cached(codebase.once(newCache), type, () => {
    const written = type.constructors.map((method): Constructor => ({
      parameters: parametersOf(method.parameters),
      annotations: method.annotations,
      written: method,
    }));
    const all = [...written, ...generated(codebase, type)];
    const components = parametersOf(type.recordComponents);
    const lacksCanonical =
      type.kind === 'record' && !all.some(({ parameters }) => parameters.length === components.length);
    return all.length === 0 || lacksCanonical ? [...all, { parameters: components, annotations: [] }] : all;
  });
}

export function parametersOf(list: readonly ParameterSymbol[]): Parameter[] {
  return list.map((variable) => ({ variable, annotations: variable.annotations }));
}

function generated(codebase: Codebase, type: TypeSymbol): Constructor[] {
  const lombok = new LombokClass(codebase, type);
  if (lombok.annotations.length === 0) return [];
  const make = (generator: Annotation | undefined, variables: () => FieldSymbol[]): Constructor[] => {
    if (!generator) return [];
    const parameters = variables().map((field) => ({
      variable: field,
      field,
      annotations: field.annotations.filter(({ name }) => lombok.copies(name)),
    }));
    return [{ parameters, annotations: annotationsOn(generator, 'onConstructor'), generator }];
  };
  const asked = [
    ...make(lombok.has(NO_ARGS), () => []),
    ...make(lombok.has(REQUIRED_ARGS), () => lombok.requiredFields()),
    ...make(lombok.has(ALL_ARGS), () => lombok.allFields()),
  ];
  if (asked.length > 0 || type.constructors.some(({ annotations }) => !named(annotations, TOLERATE))) return asked;
  const implied = make(lombok.has(...BUILDERS, LOMBOK_VALUE), () => lombok.allFields());
  return implied.length > 0 ? implied : make(lombok.has(DATA), () => lombok.requiredFields());
}

export function injectionMarker(constructor: Constructor): Annotation | undefined {
  return named(constructor.annotations, AUTOWIRED, ...INJECT);
}

/** The constructors that Spring may call: the annotated ones, else the only one, else the one without parameters. */
export function constructorsUsedBySpring(codebase: Codebase, type: TypeSymbol): readonly Constructor[] {
  const all = constructorsOf(codebase, type);
  const annotated = all.filter(injectionMarker);
  if (annotated.length > 0) return annotated;
  return all.length === 1 ? all : all.filter(({ parameters }) => parameters.length === 0);
}

/** `public`, `protected`, `private`, or '' for package access. */
export function accessOf(type: TypeSymbol, { written, generator }: Constructor): string {
  if (generator) {
    const level = /\w*$/.exec(generator.values('access')[0]?.text ?? 'PUBLIC')![0].toLowerCase();
    return ['public', 'protected', 'private'].includes(level) ? level : '';
  }
  return ['public', 'protected', 'private'].find((word) => hasModifier(written ?? type, word)) ?? '';
}
