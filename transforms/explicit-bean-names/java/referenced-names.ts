import type { JavaFile } from '../../../src/jvm/java/java-file';
import { evaluate } from '../../../src/jvm/java/model/constants';
import { scopeAt } from '../../../src/jvm/java/model/source-index';
import { argumentsAt, stringValue } from '../../../src/jvm/java/syntax/tokens';
import type { Codebase } from '../../../src/spring/codebase';
import { prospectsOf } from '../../../src/spring/resolution/prospects';
import { isKeyedByName } from '../../../src/spring/resolution/shape';
import { wirings } from '../../../src/spring/wiring/injections';

/** Methods and annotations whose string arguments are bean names. */
const TAKES_NAMES =
  '(?:getBean\\w*|containsBean\\w*|DependsOn|ConditionalOn(?:Missing)?Bean|Qualifier|Named|Resource|Lookup|Async|Transactional|MockBean|SpyBean|MockitoBean)';
const NAME_ATTRIBUTE =
  /^(?:\w+Ref|cacheManager|cacheResolver|keyGenerator|containerFactory|transactionManager|errorHandler|scheduler)$/;
const MAY_REFER = new RegExp(
  `\\b${TAKES_NAMES}\\s*\\(|"[^"\\n]*(?:@\\w|#\\{)|\\w(?:Ref|Manager|Resolver|Generator|Factory|Handler|cheduler)\\s*=\\s*"`,
);
const IS_NAME_TAKER = new RegExp(`^${TAKES_NAMES}$`);

/** Every name by which something in the project looks a bean up. */
export function referencedNames(codebase: Codebase): Set<string> {
  const { xml } = codebase.surroundings;
  const byInjection = codebase.once(wirings).flatMap(({ injections }) =>
    injections.flatMap(({ lookup }) => {
      const { request, shape } = lookup;
      const { successes, beans } = prospectsOf(lookup);

      const nameDecides = successes.some(
        ({ rule }) => rule === 'name' || rule === 'resource-name' || rule === 'collection-bean',
      );
      return [
        ...request.qualifiers.flatMap(({ name, carried }) => [name, ...carried.map((inner) => inner.name)]),
        ...(nameDecides ? [request.name] : []),
        ...(isKeyedByName(shape) ? beans.map(({ names }) => names[0]) : []),
      ];
    }),
  );
  const byXml = [
    ...xml.aliases.map(({ name }) => name),
    ...xml.beans.flatMap((bean) => [
      bean.factoryBean,
      ...bean.dependsOn,
      ...[...bean.properties, ...bean.constructorArguments].flatMap(({ refs }) => refs),
    ]),
  ];
  const inCode = codebase.files
    .filter(({ text }) => MAY_REFER.test(text))
    .flatMap((file) => namesInCode(codebase, file));
  return new Set([...byInjection, ...byXml, ...inCode].flatMap((name) => name ?? []));
}

function namesInCode(codebase: Codebase, file: JavaFile): string[] {
  const tokens = file.tokensIn({ start: 0, end: file.text.length });
  const valuesAt = (open: number): string[] =>
    argumentsAt(tokens, open).flatMap(({ from, to }) => {
      const first = tokens[from + 1]?.text === '=' ? from + 2 : from;
      if (tokens[first]?.text === '{') return valuesAt(first);
      const value = evaluate(codebase.program, tokens, { from: first, to }, scopeAt(file, tokens[open]!.start));
      return typeof value === 'string' ? [value] : [];
    });
  return tokens.flatMap(({ kind, text }, index) => {
    if (kind === 'word') return IS_NAME_TAKER.test(text) && tokens[index + 1]?.text === '(' ? valuesAt(index + 1) : [];
    if (kind !== 'string') return [];
    const value = stringValue(text);
    if (tokens[index - 1]?.text === '=' && NAME_ATTRIBUTE.test(tokens[index - 2]?.text ?? '')) return [value];
    // In an expression a bean is `@name`, or a bare name inside `#{...}`.
    const expressions = [...value.matchAll(/(?<![\w.])@([\w$]+)|#\{([^}]*)/g)];
    return expressions.flatMap(([, name, body]) => name ?? body!.match(/[\w$]+/g) ?? []);
  });
}
