import { childText, parseXml, select, type XmlElement } from '../../jvm/modules/xml';
import { MAPPER_SCANNER } from '../../libraries/third-party/mybatis';
import { unique } from '../../support/collections';
import type { Problem, Workspace } from '../../workspace/workspace';
import type { XmlBean, XmlConfiguration, XmlScan } from './model';
import { beanIn, customBeanIn, type Defaults, type Definition, isBeansElement, listIn } from './xml-bean';
import { inherit } from './xml-inheritance';

const SPRING_XML = /springframework\.org\/(?:schema\/beans|dtd\/spring-beans)|\/\/SPRING\/\/DTD BEAN/;
/** Reads every Spring XML file of the project, whether or not an application is known to load it. */
export function readSpringXml(workspace: Workspace): XmlConfiguration & { problems: Problem[] } {
  const reader = new SpringXmlReader();
  const problems: Problem[] = [];
  const files = new Set<string>();
  for (const file of workspace.paths) {
    if (!file.endsWith('.xml') || /(?:^|\/)(?:pom\.xml$|\.idea\/)/.test(file)) continue;
    const text = workspace.read(file);
    const root = text && (SPRING_XML.test(text) || /<beans>/.test(text)) && parseXml(file, text, problems);
    if (!root || root.name !== 'beans' || !isBeansElement(root)) continue;
    files.add(file);
    reader.readBeans(root, { file, profiles: [] });
  }
  const { aliases, componentScans, mapperScans } = reader;
  return { beans: inherit(reader.definitions, aliases), aliases, componentScans, mapperScans, files, problems };
}

class SpringXmlReader {
  readonly definitions: Definition[] = [];
  readonly aliases: XmlConfiguration['aliases'][number][] = [];
  readonly componentScans: XmlScan[] = [];
  readonly mapperScans: XmlScan[] = [];
  private readonly generated = new Map<string, number>();

  readBeans(beans: XmlElement, outer: Defaults): void {
    const {
      profile,
      'default-autowire': autowire = 'default',
      'default-autowire-candidates': candidates,
    } = beans.attributes;
    const defaults: Defaults = {
      file: outer.file,
      profiles: profile?.trim() ? [...outer.profiles, profile.trim()] : outer.profiles,
      autowire: autowire === 'default' ? outer.autowire : autowire,
      candidates,
    };
    for (const element of beans.children) {
      if (!isBeansElement(element)) this.readCustom(element, defaults);
      else if (element.name === 'beans') this.readBeans(element, defaults);
      else if (element.name === 'bean') this.readBean(element, defaults, this.namesOf(element));
      else if (element.name === 'alias') {
        const { name, alias } = element.attributes;
        if (name && alias) this.aliases.push({ file: outer.file, line: element.line, name, alias });
      }
    }
  }

  private readBean(element: XmlElement, defaults: Defaults, names: XmlBean['names']): void {
    const definition = beanIn(element, defaults, names);
    this.definitions.push(definition);
    if (MAPPER_SCANNER.test(definition.className ?? '')) {
      this.mapperScans.push(mapperScanIn(element, defaults.file));
    }
    this.readInnerBeans(element, defaults);
  }

  private readInnerBeans(holder: XmlElement, defaults: Defaults): void {
    for (const element of holder.children) {
      if (element.name === 'bean' && isBeansElement(element)) this.readBean(element, defaults, []);
      else this.readInnerBeans(element, defaults);
    }
  }

  private readCustom(element: XmlElement, defaults: Defaults): void {
    const { name, namespace, attributes, line } = element;
    const scan = {
      file: defaults.file,
      line,
      packages: listIn(attributes['base-package']),
      nameGenerator: attributes['name-generator'],
    };
    const filtered = element.children.some((child) => child.name.endsWith('-filter'));
    if (name === 'component-scan' && namespace.endsWith('/schema/context')) {
      this.componentScans.push({ ...scan, filtered: filtered || attributes['use-default-filters'] === 'false' });
    } else if (name === 'scan' && namespace.includes('mybatis')) {
      this.mapperScans.push({
        ...scan,
        filtered: filtered || 'annotation' in attributes || 'marker-interface' in attributes,
      });
    } else if (attributes.id) {
      this.definitions.push(customBeanIn(element, defaults));
    }
    this.readInnerBeans(element, defaults);
  }

  /** A bean without a name is numbered, and the first of its class also goes by the name of the class. */
  private namesOf({ attributes }: XmlElement): string[] {
    const { id, name, parent, 'factory-bean': factory } = attributes;
    const names = unique([...(id ? [id] : []), ...listIn(name)]);
    if (names.length > 0) return names;
    const className = attributes.class?.trim();
    const stem = className ?? (parent ? `${parent}$child` : `${factory}$created`);
    const count = this.generated.get(stem) ?? 0;
    this.generated.set(stem, count + 1);
    return className && count === 0 ? [`${stem}#0`, className] : [`${stem}#${count}`];
  }
}

function mapperScanIn(bean: XmlElement, file: string): XmlScan {
  const properties = new Map<string, string | undefined>();
  for (const [name, value] of Object.entries(bean.attributes)) properties.set(name.replace(/^.*:/, ''), value);
  for (const property of select(bean, 'property')) {
    const { name = '', value, ref } = property.attributes;
    properties.set(name, value ?? ref ?? childText(property, 'value') ?? select(property, 'bean')[0]?.attributes.class);
  }
  return {
    file,
    line: bean.line,
    packages: listIn(properties.get('basePackage')),
    nameGenerator: properties.get('nameGenerator') ?? properties.get('nameGenerator-ref'),
    filtered: ['annotationClass', 'markerInterface', 'excludeFilters'].some((name) => properties.has(name)),
  };
}
