import type { DecoratorSource } from './containers/decorator-sources';

/** `@Name` where code can have it, and not after the `*` or `//` of a comment. */
const AT_CODE = String.raw`@(?<=(?:^|[{(,;)]|\bexport|\bdefault|\*/)[ \t]*@)(?:[\w$]+\.)?`;
const DECORATOR = new RegExp(String.raw`${AT_CODE}[\p{L}_$]`, 'mu');
const SPRING_POINT = new RegExp(String.raw`${AT_CODE}(?:Autowired|Resource)\b`, 'm');
const RENAMED = /[{,]\s*(?:Autowired|Resource|Service|Repository) as \w+\s*[,}]/;
const SPRING_BEAN = new RegExp(String.raw`${AT_CODE}(Component|Service|Repository)\b(?![ \t]*\(\s*\{)`, 'm');
const OTHER_POINT = new RegExp(String.raw`${AT_CODE}[Ii]nject\b`, 'm');
/** These have an `@Inject` that is no container's, or that stands only on parameters. */
const FRONT_END = /from\s*['"](?:@angular\/|[^'"]*\b(?:vue|nuxt)\b)/;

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
  if (decorated.some(hasPoint) || hasOwnStereotype(decorated, texts)) return true;
  // A path in the project is imported under many spellings, which share only its last part.
  const words = sources.map(({ module, container }) =>
    container.modules.includes(module) ? module : /([^/.]*)[^/]*?(?:\/index\.\w+)?\/?$/.exec(module)![1]!,
  );
  const escaped = words.map((word) => word.replace(/[^\w/@-]/g, '\\$&'));
  const importsContainer = new RegExp(`['"/](?:${escaped.join('|')})['"/.]`);
  return texts.some((text) => importsContainer.test(text));
}

function hasPoint(text: string): boolean {
  return SPRING_POINT.test(text) || RENAMED.test(text) || (OTHER_POINT.test(text) && !FRONT_END.test(text));
}

/** What looks like a package may be an alias for one of the project's files, if one of them declares the name. */
function hasOwnStereotype(decorated: readonly string[], texts: readonly string[]): boolean {
  const imported = new Set<string>();
  for (const text of decorated) {
    const name = SPRING_BEAN.exec(text)?.[1];
    if (!name) continue;
    if (!new RegExp(String.raw`import\s[^'";]*\b${name}\b[^'";]*from\s*['"]@?\w`).test(text)) return true;
    imported.add(name);
  }
  const declaration = new RegExp(String.raw`\bexport (?:function|const) (?:${[...imported].join('|')})\b`);
  return imported.size > 0 && texts.some((text) => declaration.test(text));
}
