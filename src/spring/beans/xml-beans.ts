import { methodsNamedIn } from '../../jvm/java/code/own-calls';
import { type JavaType, declarationOf, OBJECT, rawType } from '../../jvm/java/model/types';
import type { Codebase } from '../codebase';
import type { XmlBean } from '../external/model';
import { QUALIFIER } from '../names';
import { qualifierNamed } from '../points/qualifiers';
import { type Bean, makeBean } from './bean';
import { profileCondition } from './conditions';
import { traitsOf } from './traits';

export function xmlBeans(codebase: Codebase): Bean[] {
  const { xml } = codebase.surroundings;
  const definitions = xml.beans.filter((bean) => !bean.abstract && !codebase.surroundings.isTest(bean.file));
  return definitions.map((definition) => {
    const type = typeOf(codebase, definition, definitions);
    const declaration = declarationOf(type);
    const references = [...definition.properties, ...definition.constructorArguments].flatMap(({ refs }) => refs);
    const { tags, priority } = traitsOf(codebase, [], declaration);
    return makeBean({
      id: `${definition.file}#${definition.names[0] ?? definition.line}${definition.profiles.join()}`,
      origin: 'xml',
      names: definition.names,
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
      dependsOn: [...definition.dependsOn, ...references, ...(definition.factoryBean ? [definition.factoryBean] : [])],
      mayUse: definition.autowire && declaration ? setterTypes(codebase, type) : [],
      xml: definition,
    });
  });
}

export function xmlClass(codebase: Codebase, { className, file }: XmlBean): JavaType {
  if (!className) return OBJECT;
  const name = className.replaceAll('$', '.');
  return rawType({ name, declaration: codebase.program.index.find(name, file) });
}

function typeOf(codebase: Codebase, definition: XmlBean, all: readonly XmlBean[]): JavaType {
  const { factoryBean, factoryMethod } = definition;
  const maker = factoryBean ? all.find(({ names }) => names.includes(factoryBean)) : definition;
  const type = maker ? xmlClass(codebase, maker) : OBJECT;
  if (!factoryMethod) return type;
  const owner = declarationOf(type);
  const [factory] = owner ? methodsNamedIn(codebase.hierarchy.lineage(owner), factoryMethod) : [];
  return factory?.method.returnType ? codebase.program.type(factory.method.returnType, factory.owner) : OBJECT;
}

/** With `autowire` on, Spring fills every setter and constructor parameter that it can. */
function setterTypes(codebase: Codebase, type: JavaType): Bean['mayUse'] {
  return [...codebase.hierarchy.lineage(declarationOf(type)!)].flatMap((owner) =>
    [...owner.facts.constructors, ...owner.facts.methods.filter(({ name }) => name.text.startsWith('set'))]
      .flatMap(({ parameters }) => parameters)
      .flatMap((parameter) => declarationOf(codebase.program.type(parameter.type, owner)) ?? []),
  );
}
