import { stringOf, typeOf } from '../../jvm/bodies/resolve';
import type { Usage } from '../../jvm/bodies/usages';
import { named } from '../../jvm/symbols/annotations';
import { isAssignable } from '../../jvm/symbols/assignability';
import type { Call, JvmType, VariableSymbol } from '../../jvm/symbols/symbols';
import { erase, isClass } from '../../jvm/symbols/types';
import { LOOKUP, PROVIDERS } from '../../libraries/spring/framework';
import type { Bean } from '../beans/bean';
import type { Codebase } from '../project/codebase';
import { callsThat } from '../project/library-calls';
import { applications } from '../resolution/application';

/** A request for a bean that brings the arguments to create it with. It has neither part if it may be for any. */
interface Supply {
  readonly type?: JvmType;
  readonly name?: string;
}

/** Whether the users of a bean may supply these parameters of its constructor or method, so that the list cannot grow. */
export function mayGetArguments(codebase: Codebase, bean: Bean, parameters: readonly VariableSymbol[]): boolean {
  if (parameters.length === 0) return false;
  const isBean = ({ type }: VariableSymbol): boolean =>
    codebase.once(applications).some((application) => application.candidates(type).length > 0);
  // A singleton is seldom asked for with arguments, so there only plain data counts, and no library's bean.
  const isData = (parameter: VariableSymbol): boolean => {
    const { type, annotations } = parameter;
    const isPlain = type.kind !== 'class' || !!type.declaration || /^java\.(?:lang|time|math|nio)\./.test(type.name);
    return (bean.isPrototype || (isPlain && annotations.length === 0)) && !isBean(parameter);
  };
  const springCanFill = (): boolean => !parameters.some(isData);
  const isFor = ({ type, name }: Supply): boolean => {
    if (type) return isAssignable(codebase.hierarchy, bean.type, erase(type)) !== 'no';
    if (name !== undefined) return !bean.namesAreKnown || bean.names.includes(name);
    return bean.isPrototype || !springCanFill();
  };
  return (bean.isPrototype && !springCanFill()) || codebase.once(supplies).some(isFor);
}

function supplies(codebase: Codebase): Supply[] {
  const lookups = codebase
    .typesUsing([LOOKUP])
    .flatMap(({ methods }) => methods)
    .filter(({ annotations, parameters }) => parameters.length > 0 && named(annotations, LOOKUP));
  return [
    ...lookups.map(({ returnType }) => ({ type: returnType })),
    ...callsThat(codebase, 'passesArguments').flatMap((call) => supplyOf(codebase, call) ?? []),
  ];
}

function supplyOf({ program }: Codebase, { node }: Usage<Call>): Supply | undefined {
  if (!node || node.kind === 'method-reference') return {};
  const [first, second, third] = node.arguments;
  if (node.name === 'getObject') {
    const provider = node.receiver && typeOf(program, node.receiver);
    const isProvider = provider?.kind === 'class' && PROVIDERS.includes(provider.name);
    return first && { type: isProvider ? provider.arguments[0] : undefined };
  }
  if (!first || !second) return undefined;
  if (first.kind === 'class-literal') return { type: first.type };
  const namesClass = isClass(typeOf(program, second), 'java.lang.Class');
  return namesClass && !third ? undefined : { name: stringOf(program, first) };
}
