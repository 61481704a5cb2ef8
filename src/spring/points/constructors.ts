import {
  type FieldFacts,
  hasModifier,
  type MethodFacts,
  type ParameterFacts,
  type VariableFacts,
} from '../../jvm/java/facts';
import { type Annotation, named } from '../../jvm/java/model/annotation';
import type { Declaration } from '../../jvm/java/model/declaration';
import { cached } from '../../support/collections';
import type { Codebase } from '../codebase';
import { AUTOWIRED, INJECT } from '../names';
import {
  ALL_ARGS,
  annotationsOn,
  BUILDERS,
  DATA,
  LOMBOK_VALUE,
  LombokClass,
  NO_ARGS,
  REQUIRED_ARGS,
  type Variable,
} from './lombok';

export interface Parameter {
  readonly variable: VariableFacts;
  readonly annotations: readonly Annotation[];
  /** The field that Lombok made the parameter from. */
  readonly field?: FieldFacts;
}

/** A constructor that is written out, made by Lombok or implied by the language. */
export interface Constructor {
  readonly parameters: readonly Parameter[];
  readonly annotations: readonly Annotation[];
  readonly written?: MethodFacts;
  /** The Lombok annotation that makes it. */
  readonly generator?: Annotation;
}

const newCache = (): Map<Declaration, readonly Constructor[]> => new Map();

export function constructorsOf(codebase: Codebase, type: Declaration): readonly Constructor[] {
  return cached(codebase.once(newCache), type, () => {
    const written = type.facts.constructors.map((method): Constructor => ({
      parameters: parametersOf(codebase, type, method.parameters),
      annotations: codebase.program.annotations(method, type),
      written: method,
    }));
    const all = [...written, ...generated(codebase, type)];
    const components = parametersOf(codebase, type, type.facts.recordComponents);
    const lacksCanonical =
      type.facts.kind === 'record' && !all.some(({ parameters }) => parameters.length === components.length);
    return all.length === 0 || lacksCanonical ? [...all, { parameters: components, annotations: [] }] : all;
  });
}

export function parametersOf(codebase: Codebase, type: Declaration, list: readonly ParameterFacts[]): Parameter[] {
  return list.map((variable) => ({ variable, annotations: codebase.program.annotations(variable, type) }));
}

function generated(codebase: Codebase, type: Declaration): Constructor[] {
  const lombok = new LombokClass(codebase, type);
  if (lombok.annotations.length === 0) return [];
  const make = (generator: Annotation | undefined, variables: () => Variable[]): Constructor[] => {
    if (!generator) return [];
    const parameters = variables().map(({ field, variable }) => ({
      variable,
      field,
      annotations: codebase.program.annotations(field, type).filter(({ name }) => lombok.copies(name)),
    }));
    return [{ parameters, annotations: annotationsOn(generator, 'onConstructor'), generator }];
  };
  const asked = [
    ...make(lombok.has(NO_ARGS), () => []),
    ...make(lombok.has(REQUIRED_ARGS), () => lombok.requiredVariables()),
    ...make(lombok.has(ALL_ARGS), () => lombok.allVariables()),
  ];
  if (asked.length > 0 || type.facts.constructors.length > 0) return asked;
  const implied = make(lombok.has(...BUILDERS, LOMBOK_VALUE), () => lombok.allVariables());
  return implied.length > 0 ? implied : make(lombok.has(DATA), () => lombok.requiredVariables());
}

export function injectionMarker(constructor: Constructor): Annotation | undefined {
  return named(constructor.annotations, AUTOWIRED, ...INJECT);
}

/** The constructors that Spring may call: the annotated ones, else the only one, else the one without parameters. */
export function constructorsUsedBySpring(codebase: Codebase, type: Declaration): readonly Constructor[] {
  const all = constructorsOf(codebase, type);
  const annotated = all.filter(injectionMarker);
  if (annotated.length > 0) return annotated;
  return all.length === 1 ? all : all.filter(({ parameters }) => parameters.length === 0);
}

/** `public`, `protected`, `private`, or '' for package access. */
export function accessOf(type: Declaration, { written, generator }: Constructor): string {
  if (generator) {
    const level = /\w*$/.exec(generator.values('access')[0]?.text ?? 'PUBLIC')![0].toLowerCase();
    return ['public', 'protected', 'private'].includes(level) ? level : '';
  }
  return ['public', 'protected', 'private'].find((word) => hasModifier(written ?? type.facts, word)) ?? '';
}
