import { stringOf } from '../../../src/jvm/bodies/resolve';
import { callsNamed } from '../../../src/jvm/bodies/usages';
import { stringValue, tokenize } from '../../../src/jvm/java/syntax/tokens';
import type { SourceFile } from '../../../src/jvm/symbols/program';
import { BEAN_NAME_ATTRIBUTE } from '../../../src/libraries/spring/framework';
import type { Codebase } from '../../../src/spring/project/codebase';
import { possibleChoices } from '../../../src/spring/resolution/possible-choices';
import { isKeyedByName } from '../../../src/spring/resolution/shape';
import { wirings } from '../../../src/spring/wiring/injections';

const MAY_HAVE_NAME_ATTRIBUTE = /\w(?:Ref|Manager|Resolver|Generator|Factory|Handler|cheduler)\s*=\s*"/;

/** Every name by which something in the project looks a bean up. */
export function referencedNames(codebase: Codebase): Set<string> {
  const { xml } = codebase.setup;
  const byInjection = codebase.once(wirings).flatMap(({ injections }) =>
    injections.flatMap(({ lookup }) => {
      const { request, shape } = lookup;
      const { successes, beans } = possibleChoices(lookup);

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
  const inSource = [...namesInCalls(codebase), ...namesInAnnotations(codebase), ...namesInExpressions(codebase)];
  return new Set([...byInjection, ...byXml, ...inSource].flatMap((name) => name ?? []));
}

/** A project's own `getBean` counts too: a needless name does no harm. */
function namesInCalls({ program, libraries }: Codebase): (string | undefined)[] {
  const methods = [libraries.that('looksUpBeans'), libraries.that('takesBeanNames')].flatMap((set) => set.methodNames);
  return callsNamed(program, methods).flatMap(({ node }) => node?.arguments.map((one) => stringOf(program, one)) ?? []);
}

function namesInAnnotations(codebase: Codebase): (string | undefined)[] {
  const takers = codebase.libraries.that('takesBeanNames');
  const mayRefer = ({ outline, text }: SourceFile): boolean =>
    takers.simpleNames.some((name) => outline.annotationNames.includes(name)) || MAY_HAVE_NAME_ATTRIBUTE.test(text);
  return codebase.program
    .typesIn(codebase.files.filter(mayRefer))
    .flatMap((type) => [
      type,
      ...type.fields,
      ...[...type.methods, ...type.constructors].flatMap((one) => [one, ...one.parameters]),
    ])
    .flatMap(({ annotations }) => annotations)
    .flatMap((annotation) => {
      const keys = [...annotation.attributes.keys()];
      return annotation.strings(
        ...(takers.mayHave(annotation.type) ? keys : keys.filter((key) => BEAN_NAME_ATTRIBUTE.test(key))),
      );
    });
}

/** In an expression a bean is `@name`, or a bare name inside `#{...}`. Any string may be one. */
function namesInExpressions({ files }: Codebase): string[] {
  const strings = files
    .filter(({ text }) => /"[^"\n]*(?:@\w|#\{)/.test(text))
    .flatMap(({ text }) => tokenize(text).filter(({ kind }) => kind === 'string'));
  return strings
    .flatMap(({ text }) => [...stringValue(text).matchAll(/(?<![\w.])@([\w$]+)|#\{([^}]*)/g)])
    .flatMap(([, name, body]) => name ?? body!.match(/[\w$]+/g) ?? []);
}
