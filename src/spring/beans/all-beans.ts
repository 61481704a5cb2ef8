import { methodsNamedIn } from '../../jvm/symbols/declared';
import type { JvmType } from '../../jvm/symbols/symbols';
import { declarationOf, isClass, OBJECT, rawType } from '../../jvm/symbols/types';
import { ENVIRONMENT, FACTORY_BEAN } from '../../libraries/spring/framework';
import { flatMap, groupBy } from '../../support/collections';
import type { Codebase } from '../project/codebase';
import { withAlterations } from './altered-beans';
import { type Bean, makeBean } from './bean';
import { classBeans } from './class-beans';
import { methodBeans } from './method-beans';
import { possibleBeans } from './possible-beans';
import { proxyBeans } from './proxy-beans';
import { xmlBeans } from './xml-beans';

/** The beans that annotations on classes and methods, or XML, declare. */
export function declaredBeans(codebase: Codebase): Bean[] {
  const owners = [...classBeans(codebase), ...xmlBeans(codebase)];
  return [...owners, ...methodBeans(codebase, owners)];
}

/** Every bean of the project's main code, in all its applications. */
export function allBeans(codebase: Codebase): Bean[] {
  const known = [...codebase.once(declaredBeans), ...proxyBeans(codebase)];
  const environment = makeBean({
    id: 'environment',
    origin: 'library',
    names: ['environment'],
    type: rawType({ name: ENVIRONMENT }),
    path: '',
  });
  return flatMap(withAlterations(codebase, [...known, ...possibleBeans(codebase, known), environment]), (bean) =>
    splitFactory(codebase, withAliases(codebase, bean)),
  );
}

const aliasesByName = ({ setup }: Codebase): Map<string, { alias: string }[]> =>
  groupBy(
    setup.xml.aliases.filter(({ file }) => !setup.isTest(file)),
    ({ name }) => name,
  );

function withAliases(codebase: Codebase, bean: Bean): Bean {
  const aliases = codebase.once(aliasesByName);
  if (aliases.size === 0) return bean;
  const names = new Set(bean.names);
  for (const name of names) for (const { alias } of aliases.get(name) ?? []) names.add(alias);
  return names.size > bean.names.length ? { ...bean, names: [...names] } : bean;
}

/** A `FactoryBean` is two beans: its name means the product, and `&name` the factory. */
function splitFactory(codebase: Codebase, bean: Bean): Bean[] {
  const { hierarchy } = codebase;
  if (bean.type.kind !== 'class') return [bean];
  const isFactory = hierarchy.libraryAncestors(bean.type).some(({ name }) => name.endsWith('FactoryBean'));
  if (!isFactory) return [bean];
  const type = declarationOf(bean.type);
  const [getter] = type ? methodsNamedIn(hierarchy.lineage(type), 'getObject') : [];
  const [declared] = hierarchy.viewAs(bean.type, { name: FACTORY_BEAN })?.arguments ?? [];
  // Where a raw base class says nothing, Spring asks the factory itself.
  const isOpen = !declared || declared.kind === 'variable' || isClass(declared, OBJECT.name);
  const product: JvmType = (isOpen && getter?.returnType) || (declared ?? OBJECT);
  const factory: Bean = { ...bean, names: bean.names.map((name) => `&${name}`) };
  const made = { id: `${bean.id} product`, type: product, mayBeSubtype: true, classes: [], makers: [factory] };
  return [factory, { ...bean, ...made, factory: undefined, xml: undefined }];
}
