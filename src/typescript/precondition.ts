import { cached } from '../support/collections';
import type { DecoratorSource } from './containers/decorator-sources';
import { AT_CODE, hasDecorator, isMinified } from './syntax/script-text';

const SPRING_POINT = new RegExp(String.raw`${AT_CODE}(?:Autowired|Resource)\b`, 'm');
const RENAMED = /[{,]\s*(?:Autowired|Resource|Service|Repository|\w*Inject(?!able|or|ion)\w+) as \w+\s*[,}]/;
const SPRING_BEAN = new RegExp(String.raw`${AT_CODE}(Component|Service|Repository)\b(?![ \t]*\(\s*\{)`, 'm');
const OTHER_POINT = new RegExp(String.raw`${AT_CODE}(?:\w*[Ii]nject(?!able|or)|Autowire)`, 'm');
/** These have an `@Inject` that is no container's, or that stands only on parameters. */
const FRONT_END = /from\s*['"](?:@angular\/|[^'"]*\b(?:vue|nuxt)\b)/;

/** Whether a script's parsed code has a decorator of this spelling, or does not parse. */
export type Confirm = (path: string, text: string, decorator: RegExp) => boolean;

/**
 * Whether the scripts can hold an injection decorator at all. Many a Java repository has a front end, full of
 * Angular's or Vue's decorators, that must cost no parsing, so this searches the text. Only a file with a match is
 * parsed, since the match may be a sample of Java in a string.
 */
export function mayUseInjection(
  scripts: ReadonlyMap<string, string>,
  sources: () => readonly DecoratorSource[],
  confirm: Confirm,
): boolean {
  const written = [...scripts].filter(([path, text]) => !isMinified(path, text));
  const texts = written.map(([, text]) => text);
  const decorated = written.filter(([, text]) => hasDecorator(text));
  if (decorated.length === 0) return false;
  const isDeclared = (name: string): boolean =>
    texts.some((text) => new RegExp(String.raw`\bexport (?:function|const) ${name}\b`).test(text));
  const declared = new Map<string, boolean>();
  const usesInjection = ([path, text]: [string, string]): boolean =>
    RENAMED.test(text) ||
    patternsIn(text, (name) => cached(declared, name, () => isDeclared(name))).some((one) => confirm(path, text, one));
  return decorated.some(usesInjection) || importsContainer(texts, sources());
}

function importsContainer(texts: readonly string[], sources: readonly DecoratorSource[]): boolean {
  // A path in the project is imported under many spellings, which share only its last part.
  const words = sources.map(({ module, container }) =>
    container.modules.includes(module) ? module : /([^/.]*)[^/]*?(?:\/index\.\w+)?\/?$/.exec(module)![1]!,
  );
  const escaped = [...words, '@loopback'].map((word) => word.replace(/[^\w/@-]/g, '\\$&'));
  const specifier = new RegExp(`['"/](?:${escaped.join('|')})['"/.]`);
  return texts.some((text) => specifier.test(text));
}

/** The patterns of injection decorators that the text matches. */
function patternsIn(text: string, isDeclared: (name: string) => boolean): RegExp[] {
  const stereotype = SPRING_BEAN.exec(text)?.[1];
  // What looks like a package may be an alias for one of the project's files, if one of them declares the name.
  const isOwnStereotype = stereotype && (!importsFromPackage(text, stereotype) || isDeclared(stereotype));
  return [
    ...(SPRING_POINT.test(text) ? [SPRING_POINT] : []),
    ...(OTHER_POINT.test(text) && !FRONT_END.test(text) ? [OTHER_POINT] : []),
    ...(isOwnStereotype ? [SPRING_BEAN] : []),
  ];
}

function importsFromPackage(text: string, name: string): boolean {
  return new RegExp(String.raw`import\s[^'";]*\b${name}\b[^'";]*from\s*['"]@?\w`).test(text);
}
