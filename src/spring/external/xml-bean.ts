import { descendants, select, type XmlElement } from '../../jvm/modules/xml';
import { XML_ELEMENT_CLASSES } from '../../libraries/spring/framework';
import { unique } from '../../support/collections';
import { innerBeanKey, type XmlArgument, type XmlBean } from './model';

/** A bean as written, before it inherits from its parent. */
export interface Definition extends XmlBean {
  readonly parent?: string;
}

/** What the `<beans>` elements around a bean say about it. */
export interface Defaults {
  readonly file: string;
  readonly profiles: readonly string[];
  readonly autowire?: string;
  /** The name patterns of `default-autowire-candidates`. */
  readonly candidates?: string;
}

const SCHEMA = 'http://www.springframework.org/schema/';

export function isBeansElement({ namespace }: XmlElement): boolean {
  return namespace === '' || namespace === `${SCHEMA}beans`;
}

/** Spring separates names and packages by commas, semicolons and white space. */
export function listIn(text: string | undefined): string[] {
  return text?.match(/(?:\$\{[^{}]*\}|[^,;\s])+/g) ?? [];
}

export function beanIn(element: XmlElement, defaults: Defaults, names: readonly string[]): Definition {
  const { attributes } = element;
  const written = attributes.autowire ?? 'default';
  const autowire = written === 'default' ? defaults.autowire : written;
  const candidate = attributes['autowire-candidate'] ?? 'default';
  return {
    file: defaults.file,
    line: element.line,
    names,
    parent: attributes.parent,
    className: binaryName(attributes.class),
    factoryBean: attributes['factory-bean'],
    factoryMethod: attributes['factory-method'],
    abstract: attributes.abstract === 'true',
    primary: attributes.primary === 'true',
    autowireCandidate: candidate === 'default' ? isCandidateByName(names[0], defaults) : candidate === 'true',
    autowire: autowire === 'no' ? undefined : autowire,
    scope: attributes.scope || (attributes.singleton === 'false' ? 'prototype' : undefined),
    profiles: defaults.profiles,
    qualifiers: select(element, 'qualifier').map(qualifierIn),
    dependsOn: listIn(attributes['depends-on']),
    properties: [
      ...select(element, 'property').map((one) => argumentIn(one, defaults.file)),
      ...shorthandsIn(element, 'p'),
    ],
    constructorArguments: [
      ...select(element, 'constructor-arg').map((one) => argumentIn(one, defaults.file)),
      ...shorthandsIn(element, 'c'),
    ],
  };
}

/** An element such as `<util:list id="…">`, whose name is certain and whose class may not be. */
export function customBeanIn(element: XmlElement, defaults: Defaults): Definition {
  const { name, namespace, attributes, line } = element;
  const stated = [`${name}-class`, 'proxy-interface', 'expected-type', ...(name === 'reference' ? ['interface'] : [])];
  const className =
    stated.map((attribute) => attributes[attribute]).find(Boolean) ??
    XML_ELEMENT_CLASSES.get(`${namespace.replace(SCHEMA, '')}:${name}`);
  const bare = { ...element, children: [], attributes: { class: className ?? '', scope: attributes.scope ?? '' } };
  const { refs, innerBeans } = argumentIn(element, defaults.file);
  return {
    ...beanIn(bare, { file: defaults.file, profiles: defaults.profiles }, [attributes.id ?? '']),
    properties: refs.length > 0 || innerBeans ? [{ refs, innerBeans, line }] : [],
  };
}

/** Spring also takes `a.Outer.Inner` for `a.Outer$Inner`. A placeholder leaves the class unknown. */
function binaryName(written: string | undefined): string | undefined {
  const name = written?.trim();
  return !name || /[$#]\{/.test(name) ? undefined : name.replace(/(?<=(?:^|\.)\p{Lu}[^.]*)\.(?=\p{Lu}[^.]*$)/u, '$');
}

function isCandidateByName(name: string | undefined, { candidates }: Defaults): boolean {
  if (candidates === undefined || name === undefined) return true;
  return candidates.split(',').some((pattern) => {
    const [first = '', ...parts] = pattern.split('*');
    const last = parts.pop();
    if (last === undefined) return name === first;
    let from = first.length;
    const inOrder = parts.every((part) => (from = name.indexOf(part, from) + part.length) >= part.length);
    return name.startsWith(first) && inOrder && name.slice(from).endsWith(last);
  });
}

function qualifierIn(qualifier: XmlElement): XmlBean['qualifiers'][number] {
  const { type = 'org.springframework.beans.factory.annotation.Qualifier', value } = qualifier.attributes;
  const spelledOut = select(qualifier, 'attribute').find(({ attributes }) => attributes.key === 'value');
  return { type, value: value ?? spelledOut?.attributes.value };
}

function argumentIn(element: XmlElement, file: string): XmlArgument {
  const inner = descendants(element).filter((one) => one.name === 'bean' && isBeansElement(one));
  const { name, index } = element.attributes;
  return {
    name,
    index: index === undefined ? undefined : Number(index),
    merges: element.children.some(({ attributes }) => attributes.merge === 'true') || undefined,
    innerBeans: inner.length > 0 ? inner.map(({ line }) => innerBeanKey({ file, line })) : undefined,
    refs: unique(descendants(element).flatMap(refsOf)),
    line: element.line,
  };
}

function refsOf({ name, attributes, text }: XmlElement): string[] {
  const pointers = name === 'ref' || name === 'idref' ? ['bean', 'local', 'parent'] : ['ref', 'factory-bean'];
  return Object.entries(attributes)
    .flatMap(([key, value]) => (pointers.includes(key) || key.endsWith('-ref') ? value : namesInExpressions(value)))
    .concat(namesInExpressions(text));
}

/** The beans that `#{orders.size}` and `#{@orders.size}` read. */
function namesInExpressions(text: string): string[] {
  if (!text.includes('#{')) return [];
  const names = [...text.matchAll(/#\{\s*@?([a-z_]\w*)\b(?!\s*\()/g)].map((match) => match[1] ?? '');
  return names.filter((name) => !/^(?:null|true|false|new|systemProperties|systemEnvironment)$/.test(name));
}

/** The `p:` or `c:` attributes, under whatever prefix the file gives their namespace. */
function shorthandsIn({ attributes, prefixes, line }: XmlElement, schema: 'p' | 'c'): XmlArgument[] {
  return Object.entries(attributes).flatMap(([attribute, value]) => {
    const [prefix = '', local] = attribute.split(':');
    if (local === undefined || prefixes[prefix] !== SCHEMA + schema) return [];
    const name = local.replace(/-ref$/, '').replace(/-(.)/g, (_, letter: string) => letter.toUpperCase());
    const refs = local.endsWith('-ref') ? [value] : namesInExpressions(value);
    return schema === 'c' && /^_\d+$/.test(name) ? { index: Number(name.slice(1)), refs, line } : { name, refs, line };
  });
}
