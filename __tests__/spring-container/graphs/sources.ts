import { type Files, pomFor, projectOn, type SpringLine } from '../../support/java-projects';
import { defaultName, type GraphBean } from './beans';
import type { Graph, GraphClass } from './graph';
import type { GraphPoint } from './points';

const IMPORTS = Object.entries({
  'jakarta.annotation': 'Priority Resource',
  'jakarta.inject': 'Inject Named Provider',
  'java.lang.annotation': 'Retention RetentionPolicy',
  'java.util': 'List Map Optional Set',
  lombok: 'RequiredArgsConstructor',
  'org.springframework.beans.factory': 'ObjectProvider',
  'org.springframework.beans.factory.annotation': 'Autowired Qualifier',
  'org.springframework.context.annotation': 'Bean Configuration Fallback Lazy Primary Profile',
  'org.springframework.core.annotation': 'AliasFor',
  'org.springframework.stereotype': 'Component Repository Service',
}).flatMap(([from, names]) => names.split(' ').map((name) => ({ name, line: `import ${from}.${name};\n` })));

const RUNTIME = '@Retention(RetentionPolicy.RUNTIME)';
const VOCABULARY = {
  Store: 'public interface Store {}',
  Mailer: 'public interface Mailer {}',
  Codec: 'public interface Codec<T> {}',
  Missing: 'public interface Missing {}',
  Cheap: `${RUNTIME}\n@Qualifier\npublic @interface Cheap {}`,
  Region: `${RUNTIME}\n@Qualifier\npublic @interface Region {\n    String value();\n}`,
  Part: `${RUNTIME}\n@Component\npublic @interface Part {\n    @AliasFor(annotation = Component.class)\n    String value() default "";\n}`,
};
const LOMBOK_CONFIG = ['org.springframework.beans.factory.annotation.Qualifier', 'app.Cheap', 'app.Region']
  .map((annotation) => `lombok.copyableAnnotations += ${annotation}\n`)
  .join('');

/** The graph as a Maven project, one type to a file. */
export function projectOf(graph: Graph, line: SpringLine): Files {
  const classes = graph.classes.map((type): [string, string] => [type.name, classSource(type, graph)]);
  const used = Object.entries(VOCABULARY).filter(([name]) => classes.some(([, source]) => mentions(source, name)));
  const files = Object.fromEntries(
    [...classes, ...used].map(([name, source]) => [`src/main/java/app/${name}.java`, withHeader(source)]),
  );
  if (graph.lombokCopiesQualifiers) files['lombok.config'] = LOMBOK_CONFIG;
  files['pom.xml'] = pomFor(line, `<maven.compiler.parameters>${graph.parameterNames}</maven.compiler.parameters>`);
  return projectOn(line, files);
}

export function setterOf(point: GraphPoint): string {
  return `set${point.name[0]!.toUpperCase()}${point.name.slice(1)}`;
}

function mentions(source: string, name: string): boolean {
  return new RegExp(`\\b${name}\\b`).test(source);
}

function withHeader(source: string): string {
  const imports = IMPORTS.filter(({ name }) => mentions(source, name)).map(({ line }) => line);
  return `${['package app;\n', imports.join(''), source].filter(Boolean).join('\n')}\n`;
}

function lines(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n');
}

function classSource(type: GraphClass, graph: Graph): string {
  const { bean, name, points, superclass } = type;
  const parameters = parametersOf(type);
  const lombok = bean?.sketch.constructorStyle === 'lombok' && parameters.length > 0;
  const methodBeans = name === 'Config' ? graph.classes.filter((other) => other.bean?.isMethod) : [];
  const members = [
    ...points.map((point) => fieldSource(point, lombok)),
    ...(parameters.length > 0 && !lombok ? [constructorSource(type)] : []),
    ...points.filter(({ site }) => site === 'setter').map(setterSource),
    ...methodBeans.map(beanMethodSource),
  ];
  const heading = [
    bean || name === 'Config' ? 'public class' : 'public abstract class',
    name === 'Holder' ? 'Holder<T>' : name,
    superclass && `extends ${superclass}`,
    bean && bean.sketch.role !== 'none' && `implements ${bean.sketch.role}`,
  ];
  return lines(
    name === 'Config' && '@Configuration',
    bean && !bean.isMethod && lines(stereotypeOf(type, bean), traitsOf(type, bean)),
    bean?.rank === 'priority' && `@Priority(${graph.classes.indexOf(type)})`,
    lombok && '@RequiredArgsConstructor',
    `${heading.filter(Boolean).join(' ')} {`,
    ...members.map((member) => `\n${member.replace(/^/gm, '    ')}`),
    '}',
  );
}

function stereotypeOf(type: GraphClass, { names, sketch }: GraphBean): string {
  return `@${sketch.origin}${names[0] === defaultName(type.name) ? '' : `("${names[0]}")`}`;
}

function traitsOf({ profile }: GraphClass, { tag, rank }: GraphBean): string {
  return lines(
    tag,
    rank === 'primary' && '@Primary',
    rank === 'fallback' && '@Fallback',
    profile && `@Profile("${profile}")`,
  );
}

function beanMethodSource(type: GraphClass): string {
  const bean = type.bean!;
  const method = defaultName(type.name);
  const quoted = bean.names.map((name) => `"${name}"`).join(', ');
  const naming = bean.names.length > 1 ? `(name = {${quoted}})` : `(${quoted})`;
  const returned = bean.declaredType === bean.className ? type.name : bean.declaredType;
  const parameters = parametersOf(type);
  return lines(
    `@Bean${bean.names[0] === method ? '' : naming}`,
    traitsOf(type, bean),
    `${bean.sketch.origin === 'staticMethod' ? 'static ' : ''}${returned} ${method}(${parameters.map(parameterSource).join(', ')}) {`,
    `    return new ${type.name}(${parameters.map(({ name }) => name).join(', ')});`,
    '}',
  );
}

function parametersOf({ points }: GraphClass): GraphPoint[] {
  return points.filter(({ site }) => site === 'constructor');
}

function constructorSource(type: GraphClass): string {
  const { isMethod, sketch } = type.bean!;
  const parameters = parametersOf(type);
  return lines(
    !isMethod && sketch.constructorStyle !== 'bare' && `@${sketch.constructorStyle}`,
    `public ${type.name}(${parameters.map(isMethod ? declarationOf : parameterSource).join(', ')}) {`,
    ...parameters.map(assignmentOf),
    '}',
  );
}

function fieldSource(point: GraphPoint, lombok: boolean): string {
  if (point.site === 'constructor') return lines(lombok && point.qualifier, `private final ${declarationOf(point)};`);
  return lines(point.site === 'field' && annotationsOf(point), `private ${declarationOf(point)};`);
}

function setterSource(point: GraphPoint): string {
  return lines(
    annotationsOf(point),
    `public void ${setterOf(point)}(${declarationOf(point)}) {`,
    assignmentOf(point),
    '}',
  );
}

function annotationsOf({ annotation, optional, resourceName, qualifier, lazy }: GraphPoint): string {
  const attributes = resourceName ? `(name = "${resourceName}")` : optional ? '(required = false)' : '';
  return lines(`@${annotation}${attributes}`, qualifier, lazy && '@Lazy');
}

function parameterSource(point: GraphPoint): string {
  return [point.qualifier, point.lazy && '@Lazy', declarationOf(point)].filter(Boolean).join(' ');
}

function assignmentOf({ name }: GraphPoint): string {
  return `    this.${name} = ${name};`;
}

function declarationOf({ shape, type, name }: GraphPoint): string {
  if (shape === 'plain') return `${type} ${name}`;
  if (shape === 'array') return `${type}[] ${name}`;
  return `${shape}<${shape === 'Map' ? 'String, ' : ''}${type}> ${name}`;
}
