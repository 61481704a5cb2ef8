import { bodiesOf, classInitialization, constructionCode } from '../../jvm/bodies/reach';
import { named } from '../../jvm/symbols/annotations';
import type { Body, MethodSymbol, TypeSymbol } from '../../jvm/symbols/symbols';
import { ownType } from '../../jvm/symbols/types';
import { CONFIGURATION_PROPERTIES } from '../../libraries/spring/boot';
import { CALLBACKS } from '../../libraries/spring/life-cycle';
import { POST_CONSTRUCT } from '../../libraries/standard/injection';
import { capitalize } from '../../support/identifiers';
import { beanMethods } from '../beans/method-beans';
import { membersOf } from '../points/members';
import type { Codebase } from '../project/codebase';

/** The methods that `@Bean(initMethod)` or XML name, of whichever class. */
function configuredNames(codebase: Codebase): Set<string | undefined> {
  const { xml, workspace } = codebase.setup;
  return new Set([
    ...codebase.once(beanMethods).flatMap(({ marker }) => marker.strings('initMethod')),
    ...[...xml.files].flatMap((file) => workspace.read(file)?.match(/(?<=init-method\s*=\s*["'])[^"']+/g) ?? []),
    ...xml.beans.map(({ factoryMethod }) => factoryMethod),
  ]);
}

const xmlSetterNames = ({ setup }: Codebase): Set<string> =>
  new Set(setup.xml.beans.flatMap(({ properties }) => properties.map(({ name = '' }) => `set${capitalize(name)}`)));

/** What runs when an instance is made, before any member is filled, as far as `type` itself declares it. */
export function constructionOf(type: TypeSymbol): Body[] {
  return [...classInitialization(type), ...constructionCode(type)];
}

/** The methods of `type` itself that are called on a new bean before anyone else gets it. */
export function callbacksOf(codebase: Codebase, type: TypeSymbol): Body[] {
  const injected = new Set(membersOf(codebase, type).map(({ symbol }) => symbol));
  const isBound = !!named(type.annotations, CONFIGURATION_PROPERTIES);
  const mayOverrideLibrary = (): boolean =>
    !type.isConcrete || codebase.hierarchy.libraryAncestors(ownType(type)).length > 0;
  const isCallback = (method: MethodSymbol): boolean =>
    injected.has(method) ||
    !!named(method.annotations, ...POST_CONSTRUCT) ||
    codebase.once(configuredNames).has(method.name) ||
    codebase.once(xmlSetterNames).has(method.name) ||
    (isBound && method.name.startsWith('set')) ||
    (CALLBACKS.includes(method.name) && mayOverrideLibrary());
  return bodiesOf(type.methods.filter(isCallback));
}
