import type { FileEditor } from '../../../src/jvm/java/edit/file-editor';
import type { BuildModule } from '../../../src/jvm/modules/model';
import type { TypeSymbol } from '../../../src/jvm/symbols/symbols';
import { AUTOWIRED } from '../../../src/libraries/spring/framework';
import { INJECT, POST_CONSTRUCT, RESOURCE } from '../../../src/libraries/standard/injection';
import type { InjectedMember, Point } from '../../../src/spring/points/members';
import { isNameQualifier } from '../../../src/spring/points/qualifiers';
import type { Request } from '../../../src/spring/points/request';
import type { Codebase } from '../../../src/spring/project/codebase';
import { importsIn, isReadable } from '../../../src/spring/safety/class-path';
import { obstacle, type Obstacle } from '../../../src/spring/safety/obstacle';
import { cached } from '../../../src/support/collections';

export function isByType({ marker, points }: InjectedMember): boolean {
  return (marker.name === AUTOWIRED || INJECT.includes(marker.name)) && points[0]!.request.mode === 'type';
}

/** What keeps `@Resource` off a member, whatever name it would get. */
export function resourceObstacle(codebase: Codebase, member: InjectedMember): Obstacle | undefined {
  const { points, owner } = member;
  if (points.some(({ request }) => !request.isRequired)) {
    return obstacle('optional', 'It is optional, and @Resource is always required.');
  }
  if (member.kind === 'method' && points.length > 1) {
    return obstacle('no-equivalent', '@Resource takes a method with exactly one parameter.');
  }
  if (member.kind === 'method' && member.symbol.parameters[0]!.annotations.length > 0) {
    const own = member.symbol.parameters[0]!.annotations.find(
      ({ simpleName }) => simpleName === 'Lazy' || simpleName === 'Value',
    );
    if (own) return obstacle('no-equivalent', `@Resource does not read @${own.simpleName} on a parameter.`);
  }
  if (!resourceAnnotation(codebase, owner)) {
    return obstacle(
      'resource-unavailable',
      'Nothing shows that a @Resource which this Spring acts on is on the class path.',
    );
  }
  return undefined;
}

const namesByModule = (): Map<BuildModule, string | undefined> => new Map();

/** The full name of the `@Resource` that compiles in the class's module and that its Spring acts on. */
function resourceAnnotation(codebase: Codebase, type: TypeSymbol): string | undefined {
  const platform = codebase.platformOf(type);
  const { module } = platform;
  return cached(codebase.once(namesByModule), module, () => {
    const { build, hasBuildFile } = codebase.setup;
    const imports = importsIn(codebase, module);
    const usable = RESOURCE.toReversed().filter((name) => !platform.ignores({ name }));
    const namespace = (name: string): string => name.slice(0, name.indexOf('.'));
    const isImported = (name: string): boolean =>
      imports.has(name) || imports.has(POST_CONSTRUCT[RESOURCE.indexOf(name)]!);
    const isDeclared = (name: string): boolean => module.resourceNamespaces.some((one) => one === namespace(name));
    if (!platform.version) {
      // Only code that already relies on one of the two tells us which this Spring reads.
      const inUse = usable.filter(isImported);
      return inUse.length === 1 ? inUse[0] : undefined;
    }
    const isVisible = (name: string): boolean =>
      isReadable(codebase, name, type.file) && (build.canCompileAgainst(module, name, false) ?? isDeclared(name));
    return usable.find((name) => isImported(name) || isVisible(name)) ?? (hasBuildFile ? undefined : usable[0]);
  });
}

export function resourceRequest({ request }: Point, name: string, naming: Request['naming']): Request {
  return { ...request, mode: 'resource', name, naming, qualifiers: [] };
}

/** Puts `@Resource` in the place of the member's marker and drops its qualifier. `name` is Java source. */
export function writeResource(codebase: Codebase, member: InjectedMember, name?: string): (editor: FileEditor) => void {
  return (editor) => {
    const annotation = editor.spell(resourceAnnotation(codebase, member.owner)!, member.owner);
    editor.replace(member.marker, name ? `@${annotation}(name = ${name})` : `@${annotation}`);
    for (const qualifier of member.points[0]!.annotations.filter(isNameQualifier)) {
      editor.removeAnnotation(qualifier);
    }
  };
}
