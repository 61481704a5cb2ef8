import { accessorOf, type Catalog } from './catalog';
import { splitOutside, withoutParentheses } from './script';

/** Stands for a part of a string that cannot be told. */
export const UNKNOWN = '?';

const MAX_LENGTH = 4096;
const OWNER = /^(?:(?:rootProject|project|parent|gradle|it|ext|extra|properties)\.)+/;
const LOOKUP =
  /^(?:property|findProperty|getProperty|providers\.gradleProperty|get|ext|extra|properties)[([]\s*["']([\w.-]+)["']\s*[)\]]$/;
const CONVERSION =
  /(?:\.(?:get|toString|toInt|toInteger|asProvider)\(\)|\.requiredVersion|!!|\s+as\s+(?:String|int|Integer)\??)$/;

/** The values of a project's properties, `ext` entries and local variables, as far as they are plain text. */
export class Variables {
  private readonly values: Map<string, string>;

  constructor(
    inherited: Iterable<readonly [string, string]>,
    private readonly catalogs: ReadonlyMap<string, Catalog>,
  ) {
    this.values = new Map(inherited);
  }

  get entries(): ReadonlyMap<string, string> {
    return this.values;
  }

  /** `certain` is false under a condition, after which the variable may hold either value. */
  assign(name: string, expression: string, certain: boolean): void {
    const key = name.replace(OWNER, '');
    const entries = /^(?:\[|mapOf\()([^]*)[\])]$/.exec(expression)?.[1];
    for (const entry of splitOutside(entries ?? '', ',')) {
      const [, member, value] = /^["']?([\w.-]+)["']?(?:\s*:|\s+to\s)\s*([^]+)$/.exec(entry) ?? [];
      if (member && value && key.length < 200) this.assign(`${key}.${member}`, value, certain);
    }
    const value = this.evaluate(expression);
    this.values.set(key, certain || this.values.get(key) === value ? value : UNKNOWN);
  }

  /** The text that an expression stands for, with `UNKNOWN` for each part that cannot be told. */
  evaluate(expression: string): string {
    if (expression.length > MAX_LENGTH) return UNKNOWN;
    const value = splitOutside(withoutParentheses(expression), '+')
      .map((term) => this.evaluateTerm(term))
      .join('');
    return value.length > MAX_LENGTH || value === '' ? UNKNOWN : value;
  }

  /** The entries behind an accessor such as `libs.spring.web`, or behind `libs.findLibrary("spring-web")`. */
  fromCatalog(expression: string): readonly string[] | undefined {
    const [, name = '', rest = ''] = /^(\w+)\.(.+)$/.exec(withoutConversions(expression).replace(OWNER, '')) ?? [];
    const [, kind, alias] = /^find(Library|Version|Bundle|Plugin)\(["']([\w.-]+)["']\)$/.exec(rest) ?? [];
    const prefix = kind === 'Library' ? '' : `${kind?.toLowerCase()}s.`;
    return this.catalogs.get(name)?.get(alias ? prefix + accessorOf(alias) : rest);
  }

  private evaluateTerm(written: string): string {
    const term = withoutConversions(written);
    if (/^'[^']*'$/.test(term)) return term.slice(1, -1);
    if (/^"(?:\$\{[^{}]*\}|[^"])*"$/.test(term)) {
      return term
        .slice(1, -1)
        .replace(/\$\{([^{}]*)\}|\$(\w+(?:\.[a-zA-Z]\w*)*)/g, (_, inner?: string, name?: string) =>
          this.evaluate(inner ?? name ?? ''),
        );
    }
    if (/^(?:[\d.]+|true|false)$/.test(term)) return term;
    const level = /^(?:JavaVersion|JavaLanguageVersion)\.(?:VERSION_([\d_]+)|(?:of|toVersion)\((.*)\))$/.exec(term);
    if (level) return level[1]?.replace('_', '.') ?? this.evaluate(level[2] ?? '');
    const name = term.replace(OWNER, '');
    const key = LOOKUP.exec(name)?.[1] ?? name.replace(/\[["']([\w.-]+)["']\]/g, '.$1');
    return this.values.get(key) ?? this.fromCatalog(term)?.[0] ?? UNKNOWN;
  }
}

function withoutConversions(expression: string): string {
  let bare = expression.trim();
  while (CONVERSION.test(bare)) bare = bare.replace(CONVERSION, '');
  return bare;
}
