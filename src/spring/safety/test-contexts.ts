import { isAssignable } from '../../jvm/symbols/assignability';
import { instanceFields } from '../../jvm/symbols/declared';
import type { JvmType, TypeSymbol } from '../../jvm/symbols/symbols';
import { unique } from '../../support/collections';
import { beanMethods } from '../beans/method-beans';
import type { Point } from '../points/members';
import type { Codebase } from '../project/codebase';
import { shapeOf } from '../resolution/shape';
import { obstacle, type Obstacle } from './obstacle';

/**
 * A test that lists the class puts together a container of its own, where the dependency may be a stand-in
 * under any name. A point that starts to ask for `name` would not find it there.
 */
export function testContextObstacle(codebase: Codebase, { owner, request }: Point, name: string): Obstacle | undefined {
  if (request.naming === 'explicit') return undefined;
  const { element } = shapeOf(request.type);
  const listings = [...codebase.hierarchy.descendants(owner)]
    .flatMap((type) => codebase.program.usesOf(type.name))
    .filter((use) => codebase.isTest(use) && (use.kind === 'class-literal' || use.kind === 'new'));
  for (const file of unique(listings.map((use) => use.file))) {
    const standIns = codebase.program
      .source(file)
      .types.flatMap((test) => [...codebase.hierarchy.lineage(test)])
      .flatMap((test) => beansDeclaredBy(codebase, test))
      .filter(({ type }) => isAssignable(codebase.hierarchy, type, element) !== 'no');
    if (standIns.length > 0 && !standIns.some(({ names }) => names.includes(name))) {
      const message = `It would have to ask for "${name}", and a test gives it a bean of another name.`;
      return obstacle('no-equivalent', message, file.locate(listings.find((use) => use.file === file)!.offset));
    }
  }
  return undefined;
}

function beansDeclaredBy(codebase: Codebase, test: TypeSymbol): { type: JvmType; names: (string | undefined)[] }[] {
  const fromMethods = codebase
    .once(beanMethods)
    .filter(({ method }) => method.owner === test)
    .map(({ method, marker }) => {
      const names = marker.strings('name', 'value');
      return {
        type: method.returnType,
        names: names.length > 0 ? names : [method.name],
      };
    });
  const fromFields = instanceFields(test).flatMap(({ annotations, type }) => {
    const names = annotations.flatMap((annotation) => annotation.strings('name', 'value'));
    return annotations.some((annotation) => codebase.libraries.that('replacesBean').mayHave(annotation.type))
      ? [{ type, names }]
      : [];
  });
  return [...fromMethods, ...fromFields];
}
