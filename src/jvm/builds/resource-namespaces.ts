import { isExcluded, JAKARTA_ANNOTATIONS, type DeclaredModule, type Dependency } from '../modules/declared';
import type { BuildModule, Version } from '../modules/model';
import { atLeast, commonVersion } from '../modules/version';

type Namespace = BuildModule['resourceNamespaces'][number];

const JAVAX_ONLY =
  /^(?:javax\.annotation:(?:javax\.annotation|jsr250)-api|javax:javaee(?:-web)?-api|org\.apache\.tomcat:annotations-api|[\w.]+:geronimo-annotation_1\.\d_spec)$/;

/** Libraries that moved the annotation from javax to jakarta, with the major version that did it. */
const MOVED_AT = new Map([
  [JAKARTA_ANNOTATIONS, 2],
  ['jakarta.platform:jakarta.jakartaee-api', 9],
  ['jakarta.platform:jakarta.jakartaee-web-api', 9],
  ['jakarta.platform:jakarta.jakartaee-core-api', 9],
  ['org.apache.tomcat:tomcat-annotations-api', 10],
]);

/** The starters that depend on `spring-boot-starter`, which brings the annotations. */
export const STARTER =
  /^org\.springframework\.(?:boot:spring-boot-starter(?!-(?:logging|logback|log4j2?|jetty|undertow|reactor-netty|parent|tomcat-runtime)$)|cloud:spring-cloud-starter)/;
const STARTER_PATH = [
  'org.springframework.boot:spring-boot-starter',
  JAKARTA_ANNOTATIONS,
  'javax.annotation:javax.annotation-api',
];

/** The packages whose `annotation.Resource` is certainly among `libraries`, in the pinned JDK or in a jar that was read. */
export function resourceNamespaces(
  module: DeclaredModule,
  libraries: readonly Dependency[],
  bootVersion: Version | undefined,
  compiles: (className: string) => boolean | undefined,
): Namespace[] {
  const found = new Set<Namespace | undefined>();
  if (module.release !== undefined && module.release <= 8) found.add('javax');
  let hasJakartaApi = false;
  for (const { id, version, exclusions } of libraries) {
    if (id === JAKARTA_ANNOTATIONS) hasJakartaApi = true;
    else if (JAVAX_ONLY.test(id)) found.add('javax');
    else if (MOVED_AT.has(id)) found.add(namespaceAt(version, MOVED_AT.get(id)));
    else if (STARTER.test(id) && !STARTER_PATH.some((step) => isExcluded(step, exclusions))) {
      if (atLeast(bootVersion, 2, 2) === false) found.add('javax');
      else hasJakartaApi = true;
    }
  }
  if (hasJakartaApi) found.add(jakartaApiNamespace(module, libraries, bootVersion));
  return (['javax', 'jakarta'] as const).filter(
    (namespace) => found.has(namespace) || compiles(`${namespace}.annotation.Resource`),
  );
}

/** Only one version of jakarta.annotation-api is on a class path, however many libraries ask for it. */
function jakartaApiNamespace(
  module: DeclaredModule,
  libraries: readonly Dependency[],
  bootVersion: Version | undefined,
): Namespace | undefined {
  const movedAt = MOVED_AT.get(JAKARTA_ANNOTATIONS);
  if (module.jakartaAnnotationsVersion) return namespaceAt(module.jakartaAnnotationsVersion, movedAt);
  const asked = commonVersion(libraries.map(({ id, version }) => (id === JAKARTA_ANNOTATIONS ? version : undefined)));
  const ofBoot = namespaceAt(bootVersion, 3);
  if (!asked) return ofBoot;
  // A sibling's version loses to Boot's if this module imports Boot's BOM, and may win otherwise.
  const ofSibling = namespaceAt(asked, movedAt);
  return ofBoot === undefined || ofBoot === ofSibling ? ofSibling : undefined;
}

function namespaceAt(version: Version | undefined, movedAt = 0): Namespace | undefined {
  const moved = atLeast(version, movedAt);
  return moved === undefined ? undefined : moved ? 'jakarta' : 'javax';
}
