import { named } from '../../jvm/symbols/annotations';
import { hasModifier } from '../../jvm/symbols/declared';
import { simpleName } from '../../jvm/symbols/names';
import type { Program, UseSite } from '../../jvm/symbols/program';
import type { CodeFile, CodeNode, TypeSymbol } from '../../jvm/symbols/symbols';
import { declarationOf, erase, isClass, OBJECT } from '../../jvm/symbols/types';
import { LAZY, QUALIFIER, VALUE } from '../../libraries/spring/framework';
import { READS_MEMBERS } from '../../libraries/standard/jdk';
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
    .find((one) => (!one.marker || named(member.annotations, one.marker)) && reaches(codebase, one, member));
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
  const concernsAnyBean = !!injector.marker || marker.name === VALUE;
  if (injector.marker === VALUE || (concernsAnyBean && seesAllBeans(codebase, injector.file))) return true;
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

/** The project's code that looks for an injection annotation on members. */
function ownInjectors({ program }: Codebase): Injector[] {
  const isOf = (marker: string, { kind, name, file, offset }: UseSite): boolean =>
    (kind === 'class-literal' || kind === 'string') &&
    READS_MEMBERS.test(file.text) &&
    (kind === 'string' ? name : program.source(file).resolveAt(name, offset).name) === marker;
  return [...MARKERS, QUALIFIER, LAZY].flatMap((marker) =>
    program.usesOf(simpleName(marker)).flatMap((use) => {
      const { file, offset } = use;
      const owner = isOf(marker, use) ? program.source(file).bodyAt(offset)?.owner : undefined;
      return owner
        ? { ...objectsGivenTo(program, owner), file, at: file.locate(offset), marker, isComplete: false }
        : [];
    }),
  );
}

/** Its own instances, and what its methods are passed. A helper that is given a test goes on to the test's fields. */
function objectsGivenTo(program: Program, owner: TypeSymbol): PassedObjects {
  const given = owner.methods.flatMap((method) =>
    method.parameters.flatMap(({ type }, position): (CodeNode | undefined)[] => {
      if (!declarationOf(erase(type)) && !isClass(erase(type), OBJECT.name)) return [];
      const passed = argumentsOf(program, method, position);
      return passed.length > 0 ? passed : [undefined];
    }),
  );
  const { classes, isOpen } = objectsIn(program, given);
  const hasTest = [...classes].some(({ file }) => file.outline.annotationNames.includes('Test'));
  return {
    classes: new Set([...classes, ...program.hierarchy.descendants(owner)]),
    isOpen: isOpen || given.length === 0 || hasTest,
  };
}
