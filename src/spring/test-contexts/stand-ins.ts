import { stringOf, typeOf } from '../../jvm/bodies/resolve';
import { nodesIn } from '../../jvm/bodies/usages';
import { nestedIn } from '../../jvm/symbols/annotations';
import type { Annotation, CodeFile, JvmType, TypeSymbol } from '../../jvm/symbols/symbols';
import { declarationOf, isClass, rawType } from '../../jvm/symbols/types';
import { STRING } from '../../libraries/standard/jdk';
import { type Bean, makeBean } from '../beans/bean';
import { openQuestion } from '../beans/conditions';
import { qualifiersAmong } from '../points/qualifiers';
import type { Codebase } from '../project/codebase';
import { callsThat } from '../project/library-calls';

/** The beans that a test puts into its container by other means than a configuration class. */

/** Each takes the place of a bean, and of that bean's name. Only where there is none is it a bean of its own. */
export function overridesIn(codebase: Codebase, owner: TypeSymbol): Bean[] {
  const isOverride = ({ type }: Annotation): boolean => codebase.libraries.that('replacesBean').mayHave(type);
  const override = (marker: Annotation, type: JvmType, id: string, others: readonly Annotation[]): Bean => {
    const names = marker
      .strings('name', ...(marker.classes('value').length > 0 ? [] : ['value']))
      .filter((name) => name !== '');
    return makeBean({
      id: `${owner.fullName} ${id}`,
      origin: 'proxy',
      names: names.flatMap((name) => name ?? []),
      namesAreKnown: !names.includes(undefined),
      type,
      classes: marker.simpleName.includes('Spy') ? [declarationOf(type) ?? []].flat() : [],
      tags: qualifiersAmong(codebase, others),
      path: owner.file.path,
    });
  };
  const onClass = codebase
    .annotationsOf(owner)
    .flatMap((annotation) => [annotation, ...nestedIn(annotation, 'value')])
    .filter(isOverride)
    .flatMap((marker) =>
      marker
        .classes('value', 'classes', 'types')
        .map((type) => override(marker, rawType(type), `${marker.start} ${type.name}`, [])),
    );
  const onFields = owner.fields.flatMap(({ annotations, type, name }) => {
    const marker = codebase.program.withMeta(annotations).find(isOverride);
    return marker ? override(marker, type, name, annotations) : [];
  });
  return [...onClass, ...onFields];
}

/** Those of calls such as `registerBean("card", Payment.class, ...)`, each of which serves only some of the file's tests. */
export function registeredIn(codebase: Codebase, file: CodeFile): Bean[] {
  const { program } = codebase;
  return [
    ...callsThat(codebase, 'registersBeans', [file]),
    ...callsThat(codebase, 'registersTestBeans', [file]),
  ].flatMap(({ node, offset }) => {
    if (!node) return [];
    const [first] = node.arguments;
    const name = stringOf(program, first);
    const literal = nodesIn(node).find((part) => part.kind === 'class-literal' && part.start > node.argumentList.start);
    const given = node.arguments
      .map((argument) => typeOf(program, argument))
      .find((type) => type && !isClass(type, STRING));
    const type = literal?.kind === 'class-literal' ? literal.type : given;
    if (!type) return [];
    const id = `${file.path} ${offset}`;
    return makeBean({
      id,
      origin: 'proxy',
      names: name === undefined ? [] : [name],
      namesAreKnown: name !== undefined,
      type,
      mayBePrimary: node.body.mentions('setPrimary'),
      conditions: [openQuestion('the test registers it', id)],
      path: file.path,
    });
  });
}
