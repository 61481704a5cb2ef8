import { callsOf, type Usage } from '../../../src/jvm/bodies/usages';
import type { FileEditor } from '../../../src/jvm/java/edit/file-editor';
import { Rewrite } from '../../../src/jvm/java/edit/rewrite';
import { sourceOf } from '../../../src/jvm/java/symbols/source-of';
import { stringLiteral } from '../../../src/jvm/java/syntax/tokens';
import { named } from '../../../src/jvm/symbols/annotations';
import { simpleName } from '../../../src/jvm/symbols/names';
import type { UseSite } from '../../../src/jvm/symbols/program';
import type { Annotation, MethodSymbol, TypeSymbol } from '../../../src/jvm/symbols/symbols';
import { ENTRY_POINTS } from '../../../src/libraries/spring/boot';
import { ATTRIBUTE_READERS, BEAN, COMPONENT } from '../../../src/libraries/spring/framework';
import { NAMED } from '../../../src/libraries/standard/injection';
import type { Outcome, Skip } from '../../../src/plan/outcome';
import type { PhaseRequest } from '../../../src/plan/project';
import { components, importThatNames } from '../../../src/spring/beans/class-beans';
import { type BeanMethod, beanMethods, renamesBeanMethods } from '../../../src/spring/beans/method-beans';
import { nameGeneratorFor } from '../../../src/spring/beans/name-generators';
import { registersUnknownClasses } from '../../../src/spring/beans/registered-beans';
import { scanStatus } from '../../../src/spring/beans/scans';
import { explicitName, namingAttribute, scannedName, stereotypesOf } from '../../../src/spring/beans/stereotypes';
import { placeOf } from '../../../src/spring/points/members';
import type { Codebase } from '../../../src/spring/project/codebase';
import { obstacle, type Obstacle } from '../../../src/spring/safety/obstacle';
import { injectionsByPoint } from '../../../src/spring/wiring/injections';
import { cached } from '../../../src/support/collections';
import { ignoredObstacle } from '../../shared/java/exclusions';
import { referencedNames } from './referenced-names';

/** A bean whose name is implied. */
interface Unnamed {
  readonly owner: TypeSymbol;
  readonly method?: MethodSymbol;
  readonly name: string;
  /** Where the name goes, or why it cannot be written. */
  readonly target: { readonly annotation: Annotation; readonly attribute: string } | Obstacle;
}

/** `@Service class Orders` becomes `@Service("orders") class Orders`. */
export function explicitBeanNames(codebase: Codebase, { canEdit, options, withheld }: PhaseRequest): Outcome {
  const referenced = options.onlyReferenced ? referencedNames(codebase) : undefined;
  const rewrite = new Rewrite(codebase);
  const skips: Skip[] = [];
  for (const { owner, method, name, target } of unnamedBeans(codebase)) {
    if (!canEdit(owner.file.path) || (referenced && !referenced.has(name))) continue;
    const place = placeOf(owner, method?.name ?? '', (method ?? owner).offset);
    const excluded = ignoredObstacle(owner, method) ?? withheld?.(place);
    if (excluded) skips.push({ ...place, ...excluded });
    else if (codebase.isTest(owner)) {
      skips.push({
        ...place,
        ...obstacle('test-class', 'Tests register their beans in ways that change the default name.'),
      });
    } else if ('code' in target) skips.push({ ...place, ...target });
    else {
      rewrite.step([place], (editorOf) => writeName(editorOf(owner), target.annotation, target.attribute, name));
    }
  }
  return { changes: rewrite.changes(), skips, notes: [] };
}

export function pending(codebase: Codebase): number {
  return unnamedBeans(codebase).filter(({ owner, target }) => !('code' in target) && !codebase.isTest(owner)).length;
}

function unnamedBeans(codebase: Codebase): Unnamed[] {
  const classes = codebase
    .once(components)
    .filter((type) => explicitName(codebase, type) === '' && !named(codebase.annotationsOf(type), ...ENTRY_POINTS))
    .map((owner) => ({ owner, name: scannedName(owner), target: classTarget(codebase, owner) }));
  const methods = codebase
    .once(beanMethods)
    .filter(({ marker }) => marker.values('name', 'value').length === 0)
    .map((bean) => ({
      owner: bean.method.owner,
      method: bean.method,
      name: bean.method.name,
      target: methodTarget(codebase, bean),
    }));
  return [...classes, ...methods];
}

function asksForBareNamed(codebase: Codebase): boolean {
  const qualifiers = [...codebase.once(injectionsByPoint).keys()].flatMap(({ request }) => request.qualifiers);
  return qualifiers.some(({ type, name, isKnown }) => NAMED.includes(type) && isKnown && name === undefined);
}

function classTarget(codebase: Codebase, type: TypeSymbol): Unnamed['target'] {
  const imported = importThatNames(codebase, type) ?? registrationByName(codebase, type);
  if (imported) {
    return obstacle('imported-bean', `Where it is imported and not scanned, its name is ${type.binaryName}.`, imported);
  }
  if (type.outer && mayComeWithOuter(codebase, type, type.outer)) {
    return obstacle(
      'imported-bean',
      `If ${type.outer.name} is registered and not scanned, its name is ${type.binaryName}.`,
      type.outer.location,
    );
  }
  const generator = nameGeneratorFor(codebase, type.file.path);
  if (generator) return obstacle('name-generator', 'A custom BeanNameGenerator decides its name.', generator);
  const stereotypes = stereotypesOf(codebase, type);
  for (const annotation of stereotypes) {
    const attribute = namingAttribute(codebase, annotation);
    if (NAMED.includes(annotation.name) && codebase.once(asksForBareNamed)) {
      return obstacle('no-equivalent', 'Its bare @Named is also the tag that a point with a bare @Named asks for.');
    }
    if (attribute) return readerObstacle(codebase, annotation, attribute) ?? { annotation, attribute };
  }
  return obstacle(
    'no-name-attribute',
    `@${stereotypes[0]!.simpleName} has no attribute that names the bean in this version of Spring.`,
  );
}

/** A component brings its nested ones along, under their full names, if no scan has found them first. */
function mayComeWithOuter(codebase: Codebase, type: TypeSymbol, outer: TypeSymbol): boolean {
  const status = scanStatus(codebase, type);
  if (status === 'always' || stereotypesOf(codebase, outer).length === 0) return false;
  const isNamed =
    codebase.program.usesOf(outer.name).some(({ kind, file }) => kind !== 'new' && file !== outer.file) ||
    codebase.setup.foreign.of(outer.binaryName).length > 0 ||
    codebase.setup.xml.beans.some(({ className }) => className === outer.binaryName);
  return status !== 'assumed' || isNamed || codebase.once(registersUnknownClasses);
}

/** Set if the attribute that names the bean may mean something else to whoever reads it. */
function readerObstacle(codebase: Codebase, annotation: Annotation, attribute: string): Obstacle | undefined {
  const { program, libraries } = codebase;
  const { declaration, simpleName: name } = annotation;
  if (!declaration && !libraries.stereotypes.has(annotation.name)) {
    return obstacle('no-name-attribute', `The library of @${name} may give its ${attribute} another meaning too.`);
  }
  const reader = cached(codebase.once(readersByAnnotation), annotation.name, () => {
    const call =
      declaration &&
      callsOf(program, declaration, attribute).find(
        ({ node, file }) => file.mentions(name) && node?.arguments.length !== 1,
      );
    const mayRead = ({ kind, file, offset }: UseSite): boolean =>
      kind === 'class-literal' && ATTRIBUTE_READERS.some((word) => program.source(file).bodyAt(offset)?.mentions(word));
    const carried = program
      .withMeta([annotation])
      .filter((one) => one === annotation || libraries.stereotypes.has(one.name));
    return (
      call ??
      [...carried.map((one) => one.simpleName), simpleName(COMPONENT)]
        .flatMap((one) => program.usesOf(one))
        .find(mayRead)
    );
  });
  return (
    reader &&
    obstacle(
      'no-name-attribute',
      `Code in the project reads the ${attribute} of @${name}.`,
      reader.file.locate(reader.offset),
    )
  );
}

const readersByAnnotation = (): Map<string, Pick<Usage, 'file' | 'offset'> | undefined> => new Map();

/** An `ImportSelector` imports a class by its name, and so does a library that finds it in a list. */
function registrationByName(codebase: Codebase, type: TypeSymbol): ReturnType<typeof importThatNames> {
  if (scanStatus(codebase, type) === 'always') return undefined;
  const use = codebase.program.usesOf(type.name).find(({ kind, name, file }) => {
    const selects = file.outline.supertypeNames.some((supertype) => /Selector$|Registrar$/.test(supertype));
    return kind === 'string' ? name === type.fullName : kind === 'class-literal' && selects;
  });
  return (
    use?.file.locate(use.offset) ??
    codebase.setup.foreign.of(type.binaryName).find(({ kind }) => kind === 'configuration')
  );
}

function methodTarget(codebase: Codebase, { method, marker }: BeanMethod): Unnamed['target'] {
  if (!named(method.annotations, BEAN)) {
    return obstacle('no-name-attribute', "It gets @Bean from one of the project's own annotations.");
  }
  if (codebase.once(renamesBeanMethods)) {
    return obstacle('name-generator', 'A ConfigurationBeanNameGenerator may decide its name.');
  }
  const hasValue = codebase.platformOf(marker).isAtLeast(4, 3, 3) === true && marker.attributes.size === 0;
  return { annotation: marker, attribute: marker.attributes.has('value') || hasValue ? 'value' : 'name' };
}

function writeName(editor: FileEditor, annotation: Annotation, attribute: string, name: string): void {
  const { facts, attributes } = sourceOf(annotation);
  const literal = stringLiteral(name);
  const empty = attributes.get(attribute);
  const pair = attribute === 'value' && attributes.size === 0 ? literal : `${attribute} = ${literal}`;
  if (empty) editor.replace(empty.span, literal);
  else if (!facts.arguments) editor.insert(facts.end, `(${pair})`);
  else {
    const [first, second] = editor.file.tokensIn(facts.arguments);
    const unnamedValue = first && second?.text !== '=' ? 'value = ' : '';
    editor.insert(first?.start ?? facts.arguments.start, first ? `${pair}, ${unnamedValue}` : pair);
  }
}
