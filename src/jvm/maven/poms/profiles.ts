import { childText, type XmlElement } from '../../modules/xml';
import type { Pom, Section } from './pom';
import { isInRange, isRange } from './versions';

/** What the conditions of a profile are held against. */
export interface ProfileContext {
  /** A user or system property, such as `java.version`, `os.name` or `env.CI`. */
  property(name: string): string | undefined;
  fileExists?(path: string): boolean;
  /** The ids that are named outright, with `!` before each that is switched off. */
  readonly named?: readonly string[];
}

/** The profiles that are active by default, or else the chosen one if it is this POM's, which switches those off. */
export function chosenProfiles({ profiles }: Pom, chosen?: Section): Section[] {
  return chosen && profiles.includes(chosen) ? [chosen] : profiles.filter(({ activeByDefault }) => activeByDefault);
}

/** The profiles that Maven activates when it is run in the given context. */
export function activatedProfiles(profiles: readonly Section[], context: ProfileContext): Section[] {
  const { named = [] } = context;
  const allowed = profiles.filter(({ id }) => !named.includes(`!${id}`));
  const active = allowed.filter(({ id = '', activation }) => named.includes(id) || isMet(activation, context));
  return active.length > 0 ? active : allowed.filter(({ activeByDefault }) => activeByDefault);
}

function isMet(activation: XmlElement | undefined, context: ProfileContext): boolean {
  const conditions = activation?.children.filter(({ name }) => name !== 'activeByDefault') ?? [];
  return conditions.length > 0 && conditions.every((condition) => holds(condition, context));
}

function holds(condition: XmlElement, context: ProfileContext): boolean {
  switch (condition.name) {
    case 'jdk': {
      const java = context.property('java.version') ?? '';
      return unlessNegated(condition.text, (jdk) => (isRange(jdk) ? isInRange(java, jdk) : java.startsWith(jdk)));
    }
    case 'os':
      return (
        condition.children.length > 0 &&
        condition.children.every(({ name, text }) =>
          unlessNegated(text, (os) => isSystem(name, os.toLowerCase(), context)),
        )
      );
    case 'property': {
      const [name = '', value] = [childText(condition, 'name'), childText(condition, 'value')];
      return value
        ? unlessNegated(value, (wanted) => context.property(name.replace(/^!/, '')) === wanted)
        : unlessNegated(name, (wanted) => Boolean(context.property(wanted)));
    }
    case 'file': {
      const exists = childText(condition, 'exists');
      const path = exists || childText(condition, 'missing');
      return path !== undefined && context.fileExists?.(path) === Boolean(exists);
    }
    default:
      return false;
  }
}

function isSystem(aspect: string, wanted: string, context: ProfileContext): boolean {
  const actual = context.property(`os.${aspect === 'family' ? 'name' : aspect}`)?.toLowerCase() ?? '';
  if (aspect !== 'family') return actual === wanted;
  return wanted === 'unix' ? !actual.includes('windows') : actual.includes(wanted);
}

function unlessNegated(text: string, test: (text: string) => boolean): boolean {
  return text.startsWith('!') ? !test(text.slice(1)) : test(text);
}
