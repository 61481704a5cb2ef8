import { stringOf, typeOf } from '../../jvm/bodies/resolve';
import { named } from '../../jvm/symbols/annotations';
import { simpleName } from '../../jvm/symbols/names';
import type { Call, CodeNode, JvmType } from '../../jvm/symbols/symbols';
import { declarationOf, isClass, rawType } from '../../jvm/symbols/types';
import { APPLICATION_LISTENER, LOOKUP } from '../../libraries/spring/framework';
import { PUBLISH_EVENT } from '../../libraries/spring/life-cycle';
import type { Bean } from '../beans/bean';
import type { Codebase } from '../project/codebase';
import type { Application } from '../resolution/application';

/** Stands for beans that the code does not name. */
export const ANY_BEAN = { kind: 'any' } as const;

/** What code asks the container for: a type, a name, the beans with an annotation, or any. */
export type Asked = JvmType | string | { readonly kind: 'annotated'; readonly annotation: string } | typeof ANY_BEAN;

const lookupNames = ({ libraries }: Codebase): string[] => [
  ...libraries.that('looksUpBeans').methodNames,
  ...libraries.that('listsBeans').methodNames,
  PUBLISH_EVENT,
];

/** Code that asks the container for a bean has one of these words. */
export function askingWords(codebase: Codebase): string[] {
  return [...codebase.once(lookupNames), simpleName(LOOKUP)];
}

/** A project's own `getBean` counts too: it is nearly always a wrapper, and a needless edge is safe. */
export function isLookup(codebase: Codebase, { name }: Call): boolean {
  return codebase.once(lookupNames).includes(name);
}

/** What a lookup asks for. `sourcesOf` gives the expressions that an argument's value may come from. */
export function askedBy(
  codebase: Codebase,
  call: Call,
  sourcesOf: (argument: CodeNode) => CodeNode[] = (argument) => [argument],
): Asked[] {
  const sources = call.arguments.map(sourcesOf);
  if (call.name === PUBLISH_EVENT) return (sources[0] ?? []).map((event) => listenersOf(codebase, event));
  if (codebase.libraries.that('listsBeans').methodNames.includes(call.name)) {
    return (sources[0] ?? [undefined]).map((source) =>
      source?.kind === 'class-literal' && source.type.kind === 'class'
        ? { kind: 'annotated', annotation: source.type.name }
        : ANY_BEAN,
    );
  }
  const settled = sources.map((values) => values.map((value) => namedBy(codebase, value)));
  const asked = settled.filter((values) => !values.includes(undefined)).flat() as Asked[];
  return asked.length === 0 && sources.length > 0 ? [ANY_BEAN] : asked;
}

function namedBy({ program }: Codebase, value: CodeNode): Asked | undefined {
  if (value.kind === 'class-literal') return value.type;
  const type = typeOf(program, value);
  const [argument] = type?.kind === 'class' && isClass(type, 'java.lang.Class') ? type.arguments : [];
  const bound =
    argument?.kind === 'wildcard' && argument.isLowerBound
      ? undefined
      : argument && 'bound' in argument
        ? argument.bound
        : argument;
  return declarationOf(bound) ? bound : stringOf(program, value);
}

/** Publishing an event creates the listeners that take it. */
function listenersOf({ hierarchy }: Codebase, argument: CodeNode): JvmType {
  const event = argument.kind === 'new' ? argument.type : undefined;
  const isOwnEvent = !!event?.declaration && hierarchy.libraryAncestorNames(event).includes('ApplicationEvent');
  const takes: JvmType[] = isOwnEvent ? [{ kind: 'wildcard', bound: rawType(event), isLowerBound: true }] : [];
  return { ...rawType({ name: APPLICATION_LISTENER }), arguments: takes };
}

/** The beans that these requests name. It leaves out `ANY_BEAN`, which is the caller's to weigh. */
export function beansAskedFor(application: Application, asked: readonly Asked[]): Bean[] {
  return asked.flatMap((one): readonly Bean[] => {
    if (typeof one === 'string') return application.named(one);
    if (one.kind === 'any') return [];
    if (one.kind !== 'annotated') return application.candidates(one).map(({ bean }) => bean);
    return application.beans.filter((bean) => isAnnotated(application.codebase, bean, one.annotation));
  });
}

function isAnnotated({ program, hierarchy }: Codebase, { classes, factory, type }: Bean, annotation: string): boolean {
  const declared = declarationOf(type);
  const types = [...classes, ...(declared ? [declared] : [])].flatMap((one) => [...hierarchy.ancestry(one)]);
  return [...types, ...(factory ? [factory] : [])].some(({ annotations }) =>
    named(program.withMeta(annotations), annotation),
  );
}
