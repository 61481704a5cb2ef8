import type { TypeSymbol } from '../../../../src/jvm/symbols/symbols';
import { componentScans } from '../../../../src/spring/beans/scans';
import { xmlClass } from '../../../../src/spring/beans/xml-beans';
import type { XmlBean } from '../../../../src/spring/external/model';
import type { Codebase } from '../../../../src/spring/project/codebase';
import { obstacle, type Obstacle } from '../../../../src/spring/safety/obstacle';
import { groupBy } from '../../../../src/support/collections';
import type { Move } from '../members/moves';

const xmlBeansByClass = (codebase: Codebase): Map<unknown, XmlBean[]> =>
  groupBy(codebase.setup.xml.beans, (bean) => {
    const type = xmlClass(codebase, bean);
    return type.kind === 'class' ? type.declaration : undefined;
  });

function xmlDefinitions(codebase: Codebase, type: TypeSymbol): readonly XmlBean[] {
  return codebase.once(xmlBeansByClass).get(type) ?? [];
}

export function xmlObstacle(codebase: Codebase, type: TypeSymbol): Obstacle | undefined {
  const { workspace, xml } = codebase.setup;
  for (const definition of xmlDefinitions(codebase, type)) {
    const { constructorArguments, factoryMethod, autowire } = definition;
    if (constructorArguments.length > 0 || factoryMethod || autowire) {
      return obstacle('xml-bean', `An XML definition says how ${type.name} is constructed or wired.`, definition);
    }
    const enables = (file: string): boolean =>
      /<[\w.-]+:(?:annotation-config|component-scan)\b/.test(workspace.read(file)?.replace(/<!--[^]*?-->/g, '') ?? '');
    const isMain = (file: string): boolean => !codebase.setup.isTest(file);
    const isAnnotationDriven =
      enables(definition.file) ||
      (isMain(definition.file) &&
        (codebase.once(componentScans).length > 0 || [...xml.files].filter(isMain).some(enables)));
    if (!isAnnotationDriven) {
      return obstacle(
        'xml-bean',
        `An XML file defines ${type.name}, and nothing shows that its container reads annotations.`,
        definition,
      );
    }
  }
  return undefined;
}

/** Set if an XML `<property>` overrides the move's injection, or needs its setter. */
export function xmlPropertyObstacle(
  codebase: Codebase,
  type: TypeSymbol,
  { point, field }: Move,
): Obstacle | undefined {
  const names = [field.name, point.member.replace(/^set/, '')].map((name) => name.toLowerCase());
  for (const { file, properties } of xmlDefinitions(codebase, type)) {
    const property = properties.find(({ name }) => names.includes(name?.toLowerCase().replace(/[.[].*/, '') ?? ''));
    if (property) {
      return obstacle('xml-bean', `An XML definition sets the property ${property.name}.`, {
        file,
        line: property.line,
      });
    }
  }
  return undefined;
}
