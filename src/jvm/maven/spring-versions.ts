import {
  BOOT_GROUP,
  isBootBom,
  isSpringBoot,
  isSpringFramework,
  JAKARTA_ANNOTATIONS,
  SPRING_BOM,
  springPropertyOfBoot,
  statedVersion,
  type DeclaredModule,
  type Dependency,
} from '../modules/declared';
import type { Version } from '../modules/model';
import { commonVersion, springVersionOfBoot, versionIn } from '../modules/version';
import type { Managed, Management } from './poms/management';

/** The parts of Spring Framework that hold the rules of injection. */
const CONTAINER = ['org.springframework:spring-beans', 'org.springframework:spring-context'];

/** Where Boot's or Spring's own POMs were not found, their versions stand for what they manage. */
export function springVersions(
  dependencies: readonly Dependency[],
  management: Management,
): Pick<DeclaredModule, 'bootVersion' | 'springVersion' | 'jakartaAnnotationsVersion'> {
  const bootVersion = managedBoot(management) ?? statedVersion(dependencies, isSpringBoot);
  const brought = commonVersion([statedVersion(dependencies, isSpringFramework), springVersionOfBoot(bootVersion)]);
  const stated = (library: string): Version | undefined => statedVersion(dependencies, (id) => id === library);
  return {
    bootVersion,
    springVersion: commonVersion(CONTAINER.map((part) => stated(part) ?? managedSpring(management, part) ?? brought)),
    jakartaAnnotationsVersion:
      stated(JAKARTA_ANNOTATIONS) ??
      versionOf(management.entryFor(JAKARTA_ANNOTATIONS)) ??
      overrideOfBootParent(management, 'jakarta-annotation.version'),
  };
}

/** Undefined if no version is written, and empty if the written one cannot be told. */
export function versionOf(managed: Managed | undefined): Version | undefined {
  const written = managed?.entry.version;
  return written === undefined ? undefined : (versionIn(managed?.owner.expand(written)) ?? []);
}

function managedBoot(management: Management): Version | undefined {
  return (
    versionOf(management.entryFor(`${BOOT_GROUP}:spring-boot`)) ??
    unreadBootParent(management) ??
    firstImported(management, managedBoot, bootOf)
  );
}

function managedSpring(management: Management, part: string): Version | undefined {
  const boot = unreadBootParent(management);
  return (
    versionOf(management.ownEntryFor(part)) ??
    firstImported(
      management,
      (bom) => managedSpring(bom, part),
      (bom) => (bom.owner.idOf(bom.entry) === SPRING_BOM ? versionOf(bom) : springVersionOfBoot(bootOf(bom))),
    ) ??
    overrideOfBootParent(management, springPropertyOfBoot(boot)) ??
    springVersionOfBoot(boot)
  );
}

/** A property overrides one of Boot's versions only where Boot is a parent, not where it is imported. */
function overrideOfBootParent(management: Management, property: string): Version | undefined {
  const { owner } = management;
  if (!unreadBootParent(management) || owner.declared(property) === undefined) return undefined;
  return versionIn(owner.property(property)) ?? [];
}

function unreadBootParent({ owner }: Management): Version | undefined {
  const entry = owner.unreadParent;
  return entry && bootOf({ entry, owner });
}

function bootOf(bom: Managed): Version | undefined {
  return isBootBom(bom.owner.idOf(bom.entry)) ? versionOf(bom) : undefined;
}

function firstImported(
  { imports }: Management,
  ofRead: (bom: Management) => Version | undefined,
  ofUnread: (bom: Managed) => Version | undefined,
): Version | undefined {
  for (const imported of imports) {
    const version = imported.bom ? ofRead(imported.bom) : ofUnread(imported);
    if (version) return version;
  }
  return undefined;
}
