import { UserError } from '../../support/user-error';
import type { Version } from './model';

/** The Spring Framework line under each minor version of Spring Boot, by Boot's major version. */
const SPRING_LINES: Readonly<Record<number, readonly string[]>> = {
  1: ['4.0', '4.0', '4.1', '4.2', '4.3', '4.3'],
  2: ['5.0', '5.1', '5.2', '5.2', '5.3', '5.3', '5.3', '5.3'],
  3: ['6.0', '6.0', '6.1', '6.1', '6.2', '6.2'],
  4: ['7.0', '7.0', '7.1'],
};

/** The numbers in `5.3.39`, `4.3.30.RELEASE`, `7.0.0-M1` or `6.1.+`. A range or a placeholder has none. */
export function versionIn(text: string | undefined): Version | undefined {
  const numbers = /^(\d{1,4}(?:\.\d{1,4}){0,2})(?:[.-][\w.+-]*)?$/.exec(text?.trim() ?? '')?.[1];
  return numbers?.split('.').map(Number);
}

export function parseSpringVersion(text: string): Version {
  const version = versionIn(text);
  if (!version?.[0]) throw new UserError(`"${text}" is not a Spring Framework version; write one like 5.3 or 6.2.4.`);
  return version;
}

/** Whether `version` is `wanted` or later, or undefined when too little of it is known to tell. */
export function atLeast(version: Version | undefined, ...wanted: number[]): boolean | undefined {
  if (!version) return undefined;
  for (const [index, part] of wanted.entries()) {
    const own = version[index];
    if (own === undefined) return wanted.slice(index).every((rest) => rest === 0) ? true : undefined;
    if (own !== part) return own > part;
  }
  return true;
}

/** The leading parts on which all versions agree: empty when they conflict, undefined when there are none. */
export function commonVersion(versions: readonly (Version | undefined)[]): Version | undefined {
  const [first, ...others] = versions.filter((version) => version !== undefined);
  const differs = first?.findIndex((part, index) => others.some((other) => other[index] !== part));
  return differs === -1 ? first : first?.slice(0, differs);
}

export function springVersionOfBoot(boot: Version | undefined): Version | undefined {
  if (!boot) return undefined;
  const lines = SPRING_LINES[boot[0] ?? 0] ?? [];
  const line = lines[boot[1] ?? -1];
  return line ? versionIn(line) : (commonVersion(lines.map(versionIn))?.slice(0, 1) ?? []);
}

/** 8 for `1.8`, `8` and `VERSION_1_8`. */
export function javaLevelIn(text: string | undefined): number | undefined {
  const level = /^(?:(?:JavaVersion\.)?VERSION_)?(?:1[._])?(\d{1,2})$/.exec(text?.trim() ?? '')?.[1];
  return level === undefined ? undefined : Number(level);
}
