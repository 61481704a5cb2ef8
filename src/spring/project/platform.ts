import type { BuildModule, Version } from '../../jvm/modules/model';
import { atLeast } from '../../jvm/modules/version';
import type { Annotation } from '../../jvm/symbols/symbols';
import { NAMED, PRIORITY, RESOURCE } from '../../libraries/standard/injection';

/** The Spring and the compiler settings that a module runs under. An unknown version is any from 4.3 on. */
export class Platform {
  readonly version?: Version;

  constructor(
    readonly module: BuildModule,
    override?: Version,
  ) {
    this.version = override ?? module.springVersion;
  }

  isAtLeast(...version: number[]): boolean | undefined {
    return atLeast(this.version, ...version);
  }

  /** Whether Spring finds the names of parameters. Up to 6.0 it also reads them from debug information. */
  get keepsParameterNames(): boolean {
    const { byFlag, byDebugInfo } = this.module.parameterNames.main;
    return byFlag === true || (byDebugInfo === true && this.isAtLeast(6, 1) === false);
  }

  get dropsParameterNames(): boolean {
    const { byFlag, byDebugInfo } = this.module.parameterNames.main;
    return byFlag === false && (byDebugInfo === false || this.isAtLeast(6, 1) === true);
  }

  get hasLombok(): boolean {
    return this.module.libraries.has('org.projectlombok:lombok');
  }

  /** Whether this Spring is known to pass over an annotation of the javax or jakarta namespace. */
  ignores({ name }: Pick<Annotation, 'name'>): boolean {
    if (name.startsWith('jakarta.')) return this.isAtLeast(6) === false;
    if (!name.startsWith('javax.') || !this.isAtLeast(6)) return false;
    if (this.isAtLeast(7) || PRIORITY.includes(name)) return true;
    if (RESOURCE.includes(name)) return this.isAtLeast(6, 0, 11) === false;
    return NAMED.includes(name) && this.isAtLeast(6, 1, 12) === false;
  }
}
