import { fieldBehind } from '../../jvm/bodies/accessors';
import { Execution, type Frame } from '../../jvm/bodies/execution';
import { bodiesOf } from '../../jvm/bodies/reach';
import { variableOf } from '../../jvm/bodies/resolve';
import { isCall } from '../../jvm/bodies/usages';
import type { Body, Call, CodeNode, FieldSymbol, TypeSymbol } from '../../jvm/symbols/symbols';
import { cached, flatMap, mapDefined, unique } from '../../support/collections';
import type { Codebase } from '../project/codebase';
import { callbacksOf, constructionOf } from './callbacks';
import { type Holder, isBean } from './injections';
import { ANY_BEAN, type Asked, askedBy, askingWords, isLookup } from './lookups-in-code';

/** All the code that creating a bean may run, in its own class and in the others that it calls. */

export function execution({ program, libraries }: Codebase): Execution {
  return new Execution(program, (call) => libraries.that('runsLater').isCalled(program, call) !== 'no');
}

const framesByHolder = (): Map<object, readonly Frame[]> => new Map();

/** For a bean, its `@Bean` method. For a class, the construction and the callbacks that it declares. */
export function framesOf(codebase: Codebase, holder: Holder): readonly Frame[] {
  const start = isBean(holder) ? holder.factory : holder;
  if (!start) return [];
  return cached(codebase.once(framesByHolder), start, () =>
    'returnType' in start
      ? codebase.once(execution).from(bodiesOf([start]), start.owner)
      : codebase.once(execution).from([...constructionOf(start), ...callbacksOf(codebase, start)], start),
  );
}

const framesByClass = (): Map<TypeSymbol, readonly Frame[]> => new Map();

/** For the construction alone. */
export function constructionFrames(codebase: Codebase, type: TypeSymbol): readonly Frame[] {
  return cached(codebase.once(framesByClass), type, () => codebase.once(execution).from(constructionOf(type), type));
}

const askedByFrames = (): Map<readonly Frame[], readonly Asked[]> => new Map();
const lookupsByBody = (): Map<Body, readonly Call[]> => new Map();

/** What these frames ask the container for. A class or name that a helper is handed is traced to its callers. */
export function askedIn(codebase: Codebase, frames: readonly Frame[]): readonly Asked[] {
  return cached(codebase.once(askedByFrames), frames, () => findAsked(codebase, frames));
}

function findAsked(codebase: Codebase, frames: readonly Frame[]): Asked[] {
  const runs = codebase.once(execution);
  const lookupsIn = (body: Body): readonly Call[] =>
    cached(codebase.once(lookupsByBody), body, () =>
      runs.running(body).filter((node): node is Call => isCall(node) && isLookup(codebase, node)),
    );
  return unique(frames.map(({ body }) => body)).flatMap((body): Asked | Asked[] => {
    if (!body.isKnown) return codebase.once(askingWords).some((word) => body.mentions(word)) ? ANY_BEAN : [];
    return lookupsIn(body).flatMap((call) =>
      askedBy(codebase, call, (argument) => sourcesOf(codebase, argument, frames)),
    );
  });
}

function sourcesOf(codebase: Codebase, argument: CodeNode, frames: readonly Frame[]): CodeNode[] {
  const sources: CodeNode[] = [];
  const values = new Set([argument]);
  for (const value of values) {
    const { body } = value;
    const variable = variableOf(codebase.program, value);
    const position = variable?.kind === 'parameter' ? (body.method?.parameters.indexOf(variable) ?? -1) : -1;
    const callers = position === -1 ? [] : codebase.once(execution).callersOf(body, frames);
    const passed = callers.flatMap((call) => ('arguments' in call && call.arguments[position]) || []);
    if (passed.length === 0 || passed.length < callers.length) sources.push(value);
    for (const one of passed) values.add(one);
  }
  return sources;
}

const fieldsByBody = (): Map<Body, readonly FieldSymbol[]> => new Map();

/** The fields whose values these frames call or loop over. */
export function fieldsUsedIn(codebase: Codebase, frames: readonly Frame[]): Set<FieldSymbol> {
  const fieldsIn = ({ body }: Frame): readonly FieldSymbol[] =>
    cached(codebase.once(fieldsByBody), body, () =>
      mapDefined(codebase.once(execution).running(body).filter(isUsedAtOnce), (node) =>
        fieldBehind(codebase.program, node),
      ),
    );
  return new Set(flatMap(frames, fieldsIn));
}

/** Whether code calls a method of the value, or loops over it. */
export function isUsedAtOnce(node: CodeNode): boolean {
  const { parent } = node;
  if (!parent) return false;
  return 'receiver' in parent ? parent.receiver === node : parent.kind === 'control' && parent.keyword === 'for';
}
