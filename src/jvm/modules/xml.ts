import type * as ParseXml from '@rgrove/parse-xml';
import { lazily } from '../../support/lazily';
import type { Problem } from '../../workspace/workspace';
import { withoutStrayBytes } from './characters';

export interface XmlElement {
  /** Without its prefix. */
  readonly name: string;
  readonly namespace: string;
  /** The namespace of each prefix in scope. */
  readonly prefixes: Readonly<Record<string, string>>;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly XmlElement[];
  /** Its own text, trimmed. */
  readonly text: string;
  readonly line: number;
}

const MAX_DEPTH = 200;

/** The root element, or undefined after a problem was recorded. Declared entities are neither fetched nor expanded. */
export function parseXml(file: string, source: string, problems: Problem[]): XmlElement | undefined {
  const parser = lazily.xml();
  const text = withoutStrayBytes(source).replace(/\r\n?/g, '\n');
  let line = 1;
  let nextBreak = text.indexOf('\n');

  const convert = (node: ParseXml.XmlElement, inherited: XmlElement['prefixes'], depth: number): XmlElement => {
    if (depth > MAX_DEPTH) throw new RangeError();
    for (; nextBreak !== -1 && nextBreak < node.start; nextBreak = text.indexOf('\n', nextBreak + 1)) line++;
    const { attributes } = node;
    const prefixes = prefixesIn(attributes, inherited);
    const colon = node.name.indexOf(':');
    const namespace = prefixes[node.name.slice(0, Math.max(colon, 0))] ?? '';
    const children: XmlElement[] = [];
    const element = { name: node.name.slice(colon + 1), namespace, prefixes, attributes, children, text: '', line };
    for (const child of node.children) {
      if (child instanceof parser.XmlElement) children.push(convert(child, prefixes, depth + 1));
      else if (child instanceof parser.XmlText) element.text += child.text;
    }
    element.text = element.text.trim();
    return element;
  };

  try {
    const { root } = parser.parseXml(text, { includeOffsets: true, ignoreUndefinedEntities: true });
    return root ? convert(root, {}, 0) : undefined;
  } catch (error) {
    problems.push(
      error instanceof parser.XmlError
        ? { file, line: error.line, message: `not well-formed XML: ${error.message.replace(/ \(line \d[^]*/, '')}` }
        : { file, line, message: `XML nested more than ${MAX_DEPTH} levels deep` },
    );
    return undefined;
  }
}

function prefixesIn(attributes: XmlElement['attributes'], inherited: XmlElement['prefixes']): XmlElement['prefixes'] {
  let prefixes = inherited;
  for (const name in attributes) {
    if (name.startsWith('xmlns')) prefixes = { ...prefixes, [name.slice('xmlns:'.length)]: attributes[name] ?? '' };
  }
  return prefixes;
}

/** The elements at the end of a path of child names; `*` stands for any name. */
export function select(element: XmlElement | undefined, ...path: string[]): XmlElement[] {
  let found = element ? [element] : [];
  for (const name of path) {
    const parents = found;
    found = [];
    for (const { children } of parents) {
      for (const child of children) if (child.name === name || name === '*') found.push(child);
    }
  }
  return found;
}

export function childText(element: XmlElement | undefined, name: string): string | undefined {
  return element?.children.find((child) => child.name === name)?.text;
}

/** The element and everything in it, in document order. */
export function descendants(element: XmlElement): XmlElement[] {
  return [element, ...element.children.flatMap(descendants)];
}
