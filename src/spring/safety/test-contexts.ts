import { isAssignable } from '../../jvm/java/model/assignability';
import type { Declaration } from '../../jvm/java/model/declaration';
import { declarationsIn } from '../../jvm/java/model/source-index';
import type { JavaType } from '../../jvm/java/model/types';
import { unique } from '../../support/collections';
import { beanMethods } from '../beans/method-beans';
import type { Codebase } from '../codebase';
import { instanceVariables } from '../points/lombok';
import type { Point } from '../points/members';
import { shapeOf } from '../resolution/shape';
import { obstacle, type Obstacle } from './obstacle';

const REPLACES_BEAN = /^(?:Mock|Mockito)Bean$/;

/**
 * A test that lists the class puts together a container of its own, where the dependency may be a stand-in
 * under any name. A point that starts to ask for `name` would not find it there.
 */
export function testContextObstacle(codebase: Codebase, { owner, request }: Point, name: string): Obstacle | undefined {
  if (request.naming === 'explicit') return undefined;
  const { element } = shapeOf(request.type);
  const listings = [...codebase.hierarchy.descendants(owner)]
    .flatMap((type) => codebase.program.index.usesOf(type.name))
    .filter((use) => codebase.isTest(use) && (use.kind === 'class-literal' || use.kind === 'new'));
  for (const file of unique(listings.map((use) => use.file))) {
    const standIns = declarationsIn(file)
      .flatMap((test) => [...codebase.hierarchy.lineage(test)])
      .flatMap((test) => beansDeclaredBy(codebase, test))
      .filter(({ type }) => isAssignable(codebase.hierarchy, type, element) !== 'no');
    if (standIns.length > 0 && !standIns.some(({ names }) => names.includes(name))) {
      const message = `It would have to ask for "${name}", and a test gives it a bean of another name.`;
      return obstacle('no-equivalent', message, file.locate(listings.find((use) => use.file === file)!.offset));
    }
  }
  return undefined;
}

function beansDeclaredBy(codebase: Codebase, test: Declaration): { type: JavaType; names: (string | undefined)[] }[] {
  const { program } = codebase;
  const fromMethods = codebase
    .once(beanMethods)
    .filter(({ owner }) => owner === test)
    .map(({ method, marker }) => {
      const names = marker.strings('name', 'value');
      return {
        type: program.type(method.returnType ?? 'void', test),
        names: names.length > 0 ? names : [method.name.text],
      };
    });
  const fromFields = instanceVariables(test).flatMap(({ field, variable }) => {
    const annotations = program.annotations(field, test);
    const names = annotations.flatMap((annotation) => annotation.strings('name', 'value'));
    return annotations.some(({ simpleName }) => REPLACES_BEAN.test(simpleName))
      ? [{ type: program.type(variable.type, test), names }]
      : [];
  });
  return [...fromMethods, ...fromFields];
}
