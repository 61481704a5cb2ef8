import type { TypeSymbol } from '../../jvm/symbols/symbols';
import { ownType } from '../../jvm/symbols/types';
import { named } from '../../jvm/symbols/annotations';
import { CONFIGURATION, IMPORT } from '../../libraries/spring/framework';
import { cached } from '../../support/collections';
import { components } from '../beans/class-beans';
import { hasUnreadAnnotation } from '../beans/possible-beans';
import { registersUnknownClasses } from '../beans/registered-beans';
import { componentScans, type Scan } from '../beans/scans';
import type { Codebase } from '../project/codebase';
import type { Application } from './application';

const withLibraryBeans = new WeakMap<Application, boolean>();

/** Whether any library may put beans into the application. */
export function hasLibraryBeans(application: Application): boolean {
  return cached(withLibraryBeans, application, () => asksForLibraryBeans(application));
}

/** Without Spring Boot, a library's beans come in only where the project asks for them. */
function asksForLibraryBeans({ codebase, deployment }: Application): boolean {
  const { setup, files } = codebase;
  const { bootVersion, springVersion, libraries } = deployment.top;
  if (bootVersion || !springVersion || deployment.entryPoints.length > 0 || setup.xml.files.size > 0) {
    return true;
  }
  if ([...libraries].some((library) => /spring-boot|starter/.test(library))) return true;
  if (
    codebase.once(registersUnknownClasses) ||
    codebase.once(componentScans).some((scan) => reachesLibraries(codebase, scan))
  ) {
    return true;
  }
  const importsLibrary = codebase
    .annotatedTypes(IMPORT)
    .some(({ annotation }) => annotation.classes('value').some(({ declaration }) => !declaration));
  return (
    importsLibrary ||
    codebase
      .once(components)
      .some((type) => hasUnreadAnnotation(codebase, type) || extendsLibraryConfiguration(codebase, type)) ||
    files.some(({ outline }) => outline.annotationNames.some((name) => /^(?:Enable|ImportResource)/.test(name)))
  );
}

/** Whether a scan covers a package in which the project has nothing, or one from which it imports a library's class. */
function reachesLibraries({ files, program }: Codebase, { covers }: Scan): boolean {
  const isLibrarys = (name: string, path: string): boolean => covers(name) && !program.find(name, path);
  return (
    !files.some(({ outline }) => covers(outline.packageName)) ||
    files.some(({ outline, path }) =>
      outline.imports.some(({ name, isStatic, isWildcard }) => !isStatic && !isWildcard && isLibrarys(name, path)),
    )
  );
}

function extendsLibraryConfiguration(codebase: Codebase, type: TypeSymbol): boolean {
  const isConfiguration = !!named(codebase.annotationsOf(type), CONFIGURATION);
  return isConfiguration && codebase.hierarchy.libraryAncestors(ownType(type)).length > 0;
}
