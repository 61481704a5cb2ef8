import { bareVariable } from '../../jvm/bodies/statements';
import { named } from '../../jvm/symbols/annotations';
import { hasWord, simpleName } from '../../jvm/symbols/names';
import type { CodeNode, MethodSymbol, VariableSymbol } from '../../jvm/symbols/symbols';
import { isClass, partsOf } from '../../jvm/symbols/types';
import { POINT_DESCRIPTORS, READS_QUALIFIERS } from '../../libraries/spring/creation';
import { RETENTION } from '../../libraries/standard/jdk';
import { type Bean, nameOf } from '../beans/bean';
import type { InjectedMember } from '../points/members';
import { isQualifier } from '../points/qualifiers';
import type { Codebase } from '../project/codebase';
import { opaqueSources } from '../project/opaque-sources';
import { cached, flatMap } from '../../support/collections';
import { catalogueOf } from '../catalogue/catalogue';
import type { LibraryBean } from '../catalogue/read-catalogue';
import { beansConsidered, type Lookup } from '../resolution/lookup';
import { beansOfClass } from '../safety/instantiators';
import { obstacle, type Obstacle } from '../safety/obstacle';
import { injectionsOf } from '../wiring/injections';

/** Set if code is shown the injection point itself, and would see another after any rewrite. */
export function pointReaderObstacle(codebase: Codebase, member: InjectedMember): Obstacle | undefined {
  const { owner, points, annotations } = member;
  const keepsClass = (): boolean =>
    codebase.hierarchy.subclasses(owner).length === 0 &&
    beansOfClass(codebase, owner).every(({ origin }) => origin === 'class');
  const lookups = flatMap(points, (point) => injectionsOf(codebase, point)).map(({ lookup }) => lookup);
  const reader = (codebase.once(mentionsDescriptor) ? flatMap(lookups, beansConsidered) : []).find((bean) =>
    readsPoint(codebase, bean, keepsClass),
  );
  if (reader) {
    const message = `The bean ${nameOf(reader)} is made from its InjectionPoint, which would describe something else.`;
    return obstacle('no-equivalent', message, reader.locate?.());
  }
  if (lookups.some(libraryReadsPoint)) {
    return obstacle(
      'no-equivalent',
      'A library makes its bean from its InjectionPoint, which would describe something else.',
    );
  }
  const own = [...annotations, ...points.flatMap((point) => point.annotations)].find(
    (one) =>
      one.declaration &&
      named(one.declaration.annotations, RETENTION)?.text.includes('RUNTIME') &&
      !isQualifier(codebase, one),
  );
  return own && codebase.once(hasOwnQualifierRules)
    ? obstacle(
        'unknown-annotation',
        `The project has its own rules for injection points, which may read @${own.simpleName}.`,
      )
    : undefined;
}

function mentionsDescriptor(codebase: Codebase): boolean {
  const isInJava = (name: string): boolean => codebase.program.filesMentioning(simpleName(name)).length > 0;
  return POINT_DESCRIPTORS.some(isInJava) || codebase.once(opaqueReaders).size > 0;
}

const readersInJars = new WeakMap<LibraryBean, boolean>();

function libraryReadsPoint({ application: { codebase, deployment }, shape: { element }, request }: Lookup): boolean {
  if (element.kind !== 'class' || element.declaration || request.mode === 'value') return false;
  const beans = catalogueOf(codebase, deployment)?.ofClass(codebase.hierarchy, element) ?? [];
  return beans.some((bean) =>
    cached(readersInJars, bean, () => bean.needs().some((type) => isClass(type, ...POINT_DESCRIPTORS))),
  );
}

function readsPoint(codebase: Codebase, bean: Bean, keepsClass: () => boolean): boolean {
  if (bean.origin === 'possible' && codebase.once(opaqueReaders).has(bean.path)) return true;
  const isDescriptor = ({ type }: VariableSymbol): boolean =>
    partsOf(type).some((part) => isClass(part, ...POINT_DESCRIPTORS));
  const makers = bean.factory
    ? [bean.factory]
    : bean.classes
        .filter(({ file }) => POINT_DESCRIPTORS.some((name) => file.mentions(simpleName(name))))
        .flatMap(({ constructors }) => constructors);
  return makers.some((maker) =>
    maker.parameters.filter(isDescriptor).some((parameter) => !(asksOnlyForClass(maker, parameter) && keepsClass())),
  );
}

/** `point.getMember().getDeclaringClass()` is the same for a field and for its class's constructor. */
function asksOnlyForClass({ body }: MethodSymbol, parameter: VariableSymbol): boolean {
  const callOn = (node: CodeNode | undefined, name: string): CodeNode | undefined =>
    node?.parent?.kind === 'call' && node.parent.receiver === node && node.parent.name === name
      ? node.parent
      : undefined;
  return (
    !!body?.isKnown &&
    body.nodes
      .filter((node) => bareVariable(node) === parameter)
      .every((use) => callOn(callOn(use, 'getMember'), 'getDeclaringClass'))
  );
}

function opaqueReaders(codebase: Codebase): ReadonlySet<string> {
  const reads = ({ text }: { text: string }): boolean =>
    POINT_DESCRIPTORS.some((name) => hasWord(text, simpleName(name)));
  return new Set(
    codebase
      .once(opaqueSources)
      .filter(reads)
      .map(({ path }) => path),
  );
}

function hasOwnQualifierRules({ program, setup }: Codebase): boolean {
  return READS_QUALIFIERS.some(
    (word) =>
      program.filesMentioning(word).length > 0 || setup.xml.beans.some(({ className }) => className?.endsWith(word)),
  );
}
