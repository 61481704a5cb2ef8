import { defaultName, type GraphBean } from './beans';
import type { Graph, GraphClass } from './graph';
import { adviceMember, effectMembers, kindMembers, supertypesOf } from './life-cycle';
import type { GraphPoint } from './points';

export function setterOf(point: GraphPoint): string {
  return `set${point.name[0]!.toUpperCase()}${point.name.slice(1)}`;
}

function lines(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n');
}

export function classSource(type: GraphClass, graph: Graph): string {
  const { bean, name, points, superclass } = type;
  const parameters = parametersOf(type);
  const lombok = bean?.sketch.constructorStyle === 'lombok' && parameters.length > 0;
  const methodBeans = name === 'Config' ? graph.classes.filter((other) => other.bean?.isMethod) : [];
  const members = [
    ...points.map((point) => fieldSource(point, lombok)),
    ...(parameters.length > 0 && !lombok ? [constructorSource(type)] : []),
    ...points.filter(({ site }) => site === 'setter').map(setterSource),
    ...methodBeans.map(beanMethodSource),
    ...(bean ? [...kindMembers(bean), ...effectMembers(type, graph)] : []),
  ];
  const { base = superclass, own } = bean ? supertypesOf(bean) : {};
  const interfaces = [bean && !bean.isFactory && bean.sketch.role !== 'none' && bean.sketch.role, own].filter(Boolean);
  const heading = [
    bean || name === 'Config' ? 'public class' : 'public abstract class',
    name === 'Holder' ? 'Holder<T>' : name,
    base && `extends ${base}`,
    interfaces.length > 0 && `implements ${interfaces.join(', ')}`,
  ];
  return lines(
    name === 'Config' && '@Configuration',
    bean && !bean.isMethod && bean.sketch.origin !== 'xml' && lines(stereotypeOf(type, bean), traitsOf(type, bean)),
    bean?.rank === 'priority' && `@Priority(${graph.classes.indexOf(type)})`,
    lombok && '@RequiredArgsConstructor',
    `${heading.filter(Boolean).join(' ')} {`,
    ...members.map((member) => `\n${member.replace(/^/gm, '    ')}`),
    '}',
  );
}

/** The class of what a factory bean makes. */
export function productSource(bean: GraphBean): string {
  const { role } = bean.sketch;
  const heading = `public class ${bean.className}${role === 'none' ? '' : ` implements ${role}`} {`;
  return lines(heading, adviceMember(bean).replace(/^(?=.)/gm, '    '), '}');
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
