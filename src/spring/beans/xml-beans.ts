import { methodsNamedIn } from '../../jvm/symbols/declared';
import type { JvmType } from '../../jvm/symbols/symbols';
import { declarationOf, OBJECT, rawType } from '../../jvm/symbols/types';
import { QUALIFIER } from '../../libraries/spring/framework';
import { decapitalize } from '../../support/identifiers';
import { innerBeanKey, type XmlArgument, type XmlBean } from '../external/model';
import { qualifierNamed } from '../points/qualifiers';
import type { Codebase } from '../project/codebase';
import { type Bean, makeBean } from './bean';
import { profileCondition } from './conditions';
import { traitsOf } from './traits';

export function xmlBeans(codebase: Codebase, ofTests = false): Bean[] {
  const { xml } = codebase.setup;
  const definitions = xml.beans.filter((bean) => !bean.abstract && codebase.setup.isTest(bean.file) === ofTests);
  return definitions.map((definition) => {
    const type = typeOf(codebase, definition, definitions);
    const declaration = declarationOf(type);
    const { factoryBean } = definition;
    const dependsOn = [
      ...definition.dependsOn,
      ...beansIn(definition.constructorArguments),
      ...(factoryBean ? [factoryBean] : []),
    ];
    const { tags, priority } = traitsOf(codebase, [], declaration);
    return makeBean({
      id: `${definition.file}#${definition.names[0] ?? `${definition.line} ${definition.className}`}${definition.profiles.join()}`,
      origin: 'xml',
      names: definition.names.length > 0 ? definition.names : [innerBeanKey(definition)],
      type,
      mayBeSubtype: !!definition.factoryMethod,
      classes: declaration ? [declaration] : [],
      path: definition.file,
      locate: () => ({ file: definition.file, line: definition.line }),
      conditions: definition.profiles.map((list) =>
        profileCondition(/[&|]/.test(list) ? [list] : list.split(/[,;\s]+/)),
      ),
      tags: [
        ...definition.qualifiers.map(({ type, value }) =>
          qualifierNamed(value ?? '', type === 'Qualifier' ? QUALIFIER : type),
        ),
        ...tags,
      ],
      priority,
      isPrimary: definition.primary,
      isPrototype: definition.scope === 'prototype',
      isCandidate: definition.autowireCandidate && definition.names.length > 0,
      dependsOn,
      properties: beansIn(definition.properties).filter((name) => !dependsOn.includes(name)),
      mayUse: definition.autowire && declaration ? setterTypes(codebase, type) : [],
      xml: definition,
    });
  });
}

function beansIn(values: readonly XmlArgument[]): string[] {
  return values.flatMap(({ refs, innerBeans = [] }) => [...refs, ...innerBeans]);
}

export function setsProperty({ xml }: Bean, setter: string): boolean {
  return !!xml && setter.startsWith('set') && xml.properties.some(({ name }) => name === decapitalize(setter.slice(3)));
}

export function xmlClass(codebase: Codebase, { className, file }: XmlBean): JvmType {
  if (!className) return OBJECT;
  const name = className.replaceAll('$', '.');
  return rawType({ name, declaration: codebase.program.find(name, file) });
}

function typeOf(codebase: Codebase, definition: XmlBean, all: readonly XmlBean[]): JvmType {
  const { factoryBean, factoryMethod } = definition;
  const maker = factoryBean ? all.find(({ names }) => names.includes(factoryBean)) : definition;
  const type = maker ? xmlClass(codebase, maker) : OBJECT;
  if (!factoryMethod) return type;
  const owner = declarationOf(type);
  const [factory] = owner ? methodsNamedIn(codebase.hierarchy.lineage(owner), factoryMethod) : [];
  return factory?.returnType ?? OBJECT;
}

/** With `autowire` on, Spring fills every setter and constructor parameter that it can. */
function setterTypes(codebase: Codebase, type: JvmType): Bean['mayUse'] {
  return [...codebase.hierarchy.lineage(declarationOf(type)!)].flatMap((owner) =>
    [...owner.constructors, ...owner.methods.filter(({ name }) => name.startsWith('set'))]
      .flatMap(({ parameters }) => parameters)
      .flatMap((parameter) => declarationOf(parameter.type) ?? []),
  );
}
