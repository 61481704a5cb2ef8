import type { DecoratorSource } from './containers/decorator-sources';

/** `@Name` where code can have it, and not after the `*` or `//` of a comment. */
const AT_CODE = String.raw`@(?<=(?:^|[{(,;)]|\bexport|\bdefault|\*/)[ \t]*@)(?:[\w$]+\.)?`;
const DECORATOR = new RegExp(String.raw`${AT_CODE}[\p{L}_$]`, 'mu');
const SPRING_POINT = new RegExp(String.raw`${AT_CODE}(?:Autowired|Resource)\b`, 'm');
const RENAMED_POINT = /[{,]\s*(?:Autowired|Resource) as \w+\s*[,}]/;
const SPRING_BEAN = new RegExp(String.raw`${AT_CODE}(Component|Service)\b(?![ \t]*\(\s*\{)`, 'm');

export function hasDecorator(text: string): boolean {
  return text.includes('@') && DECORATOR.test(text);
}

/**
 * Whether the texts can hold an injection decorator at all. It looks at text alone, since many a Java repository has
 * a front end, full of Angular's or Vue's decorators, that must cost no parsing.
 */
export function mayUseInjection(texts: readonly string[], sources: readonly DecoratorSource[]): boolean {
  const decorated = texts.filter(hasDecorator);
  if (decorated.length === 0) return false;
  if (decorated.some((text) => SPRING_POINT.test(text) || RENAMED_POINT.test(text) || hasOwnStereotype(text)))
    return true;
  // A path in the project is imported under many spellings, which share only its last part.
  const words = sources.map(({ module, container }) =>
    container.modules.includes(module) ? module : /([^/.]*)[^/]*?(?:\/index\.\w+)?\/?$/.exec(module)![1]!,
  );
  const escaped = words.map((word) => word.replace(/[^\w/@-]/g, '\\$&'));
  const importsContainer = new RegExp(`['"/](?:${escaped.join('|')})['"/.]`);
  return texts.some((text) => importsContainer.test(text));
}

function hasOwnStereotype(text: string): boolean {
  const name = SPRING_BEAN.exec(text)?.[1];
  if (!name) return false;
  const fromPackage = String.raw`import\s[^'";]*\b${name}\b[^'";]*from\s*['"](?:@\w|\w)`;
  return !new RegExp(fromPackage).test(text) || /from\s*['"](?:src|app)\//.test(text);
}
