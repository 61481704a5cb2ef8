import { hasModifier } from '../../jvm/symbols/declared';
import { simpleName } from '../../jvm/symbols/names';
import type { CodeFile, CodeNode, TypeSymbol } from '../../jvm/symbols/symbols';
import { declarationOf, erase, isClass, OBJECT } from '../../jvm/symbols/types';
import { VALUE } from '../../libraries/spring/framework';
import type { Location } from '../../plan/outcome';
import { type InjectedMember, MARKERS } from '../points/members';
import type { Codebase } from '../project/codebase';
import { callsThat } from '../project/library-calls';
import { obstacle, type Obstacle } from '../safety/obstacle';
import { argumentsOf, objectsIn, type PassedObjects } from './passed-objects';

/** Code that fills the members of an object that exists already. It finds them by their annotations. */
interface Injector extends PassedObjects {
  readonly file: CodeFile;
  readonly at: Location;
  /** The one annotation that the project's own code looks for. */
  readonly marker?: string;
  /** Whether it treats every injection annotation as Spring's container does. */
  readonly isComplete: boolean;
}

/** Set if something besides the creation of its bean may fill the member, which it could not through a constructor. */
export function refillObstacle(codebase: Codebase, member: InjectedMember): Obstacle | undefined {
  const injector = codebase
    .once(injectors)
    .find((one) => (one.marker ?? member.marker.name) === member.marker.name && reaches(codebase, one, member));
  return (
    injector &&
    obstacle('filled-later', 'Code may fill it again by its annotation, after the constructor has run.', injector.at)
  );
}

/** Set if something may fill the member that tells the injection annotations apart. */
export function partialInjectorObstacle(codebase: Codebase, member: InjectedMember): Obstacle | undefined {
  const injector = codebase.once(injectors).find((one) => !one.isComplete && reaches(codebase, one, member));
  return (
    injector &&
    obstacle('filled-later', 'Code that knows only some of the injection annotations may fill it.', injector.at)
  );
}

function reaches(codebase: Codebase, injector: Injector, { owner, marker, symbol }: InjectedMember): boolean {
  const { program, hierarchy } = codebase;
  const heirs = [...hierarchy.descendants(owner)];
  if (heirs.some((heir) => injector.classes.has(heir))) return true;
  if (!injector.isOpen || (injector.marker === VALUE && marker.name !== VALUE)) return false;
  // What could not be traced may be any bean, one that comes back from serialization, or one that code creates.
  if (
    injector.marker === VALUE ||
    ((!!injector.marker || marker.name === VALUE) && seesAllBeans(codebase, injector.file))
  )
    {return true;}
  const isCreatedNearby = (type: TypeSymbol): boolean =>
    program.usesOf(type.name).some((use) => use.kind === 'new' && codebase.isTest(use) === codebase.isTest(injector));
  return hasModifier(symbol, 'transient') || (!injector.isComplete && heirs.some(isCreatedNearby));
}

function seesAllBeans({ libraries }: Codebase, file: CodeFile): boolean {
  return (
    file.outline.supertypeNames.some((name) => name.includes('BeanPostProcessor')) ||
    [...libraries.that('listsBeans').methodNames, 'getBeansOfType'].some((name) => file.mentions(name))
  );
}

function injectors(codebase: Codebase): Injector[] {
  const { program, libraries } = codebase;
  const ofLibraries = callsThat(codebase, 'fillsObjects').map(({ node, file, offset }): Injector => ({
    ...objectsIn(program, [node?.kind === 'call' ? node.arguments[0] : undefined]),
    file,
    at: file.locate(offset),
    isComplete: !!node && libraries.that('fillsSomeMembers').isCalled(program, node) === 'no',
  }));
  return [...ofLibraries, ...ownInjectors(codebase)];
}

/** The files that look for an injection annotation and set fields, with the objects that their methods are given. */
function ownInjectors({ program }: Codebase): Injector[] {
  const setsMembers = ({ text }: { text: string }): boolean => /Field|Method/.test(text);
  return MARKERS.flatMap((marker) =>
    program
      .usesOf(simpleName(marker))
      .filter(({ kind, name, file, offset }) => {
        if (kind !== 'class-literal' && kind !== 'string') return false;
        const source = program.source(file);
        return (
          setsMembers(file) &&
          (kind === 'string' ? name : source.resolveAt(name, offset).name) === marker &&
          !!source.bodyAt(offset)
        );
      })
      .map(({ file, offset }): Injector => {
        const given = program
          .source(file)
          .types.flatMap(({ methods }) => methods)
          .flatMap((method) =>
            method.parameters.flatMap(({ type }, position): (CodeNode | undefined)[] => {
              if (!declarationOf(erase(type)) && !isClass(erase(type), OBJECT.name)) return [];
              const passed = argumentsOf(program, method, position);
              return passed.length > 0 ? passed : [undefined];
            }),
          );
        const { classes, isOpen } = objectsIn(program, given);
        const own = program.hierarchy.descendants(program.source(file).typeAt(offset)!);
        const isTracedToTests = [...classes].some((type) => type.file.outline.annotationNames.includes('Test'));
        return {
          classes: new Set([...classes, ...own]),
          isOpen: isOpen || given.length === 0 || isTracedToTests,
          file,
          at: file.locate(offset),
          marker,
          isComplete: false,
        };
      }),
  );
}
