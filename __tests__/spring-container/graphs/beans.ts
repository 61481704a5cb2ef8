import type { SpringLine } from '../../support/java-projects';
import { type BeanSketch, ROLES, type Sketch } from './sketch';

// One name starts with two capitals, which Spring does not lower.
const CLASS_NAMES = ['Alder', 'Birch', 'Cedar', 'URLElm', 'Fir', 'Hazel', 'Larch', 'Maple'];

export interface GraphBean {
  readonly sketch: BeanSketch;
  readonly className: string;
  /** The bean's name, then its aliases. */
  readonly names: readonly [string, ...string[]];
  readonly isMethod: boolean;
  readonly isFactory: boolean;
  /** The type that Spring knows before the bean exists. */
  readonly declaredType: string;
  /** Its qualifier annotation, as source text. */
  readonly tag?: string;
  readonly rank: BeanSketch['rank'];
  readonly tier: number;
}

export function at<Item>(items: readonly Item[], index: number): Item {
  return items[index % items.length]!;
}

export function defaultName(className: string): string {
  return /^[A-Z]{2}/.test(className) ? className : className[0]!.toLowerCase() + className.slice(1);
}

/** The wish, less what the graph does without and what cannot go together. */
function settled(wish: BeanSketch, { hasAdvice, hasEffects, hasKinds }: Sketch): BeanSketch {
  const kind = hasKinds ? wish.kind : 'plain';
  const isSimple = kind === 'plain' && wish.origin !== 'xml';
  return {
    ...wish,
    kind,
    advice: hasAdvice ? wish.advice : 'none',
    effect: hasEffects ? wish.effect : 'none',
    // The library's stereotype takes no name.
    origin: wish.origin === 'Managed' && (kind !== 'plain' || wish.naming !== 'default') ? 'Component' : wish.origin,
    returnsRole: wish.returnsRole && kind === 'plain',
    tag: isSimple ? wish.tag : 'none',
    rank: isSimple || wish.rank === 'primary' ? wish.rank : 'none',
    profile: isSimple && wish.origin !== 'Managed' ? wish.profile : 'always',
    base: wish.viaLibrary ? 'none' : wish.base,
  };
}

export function beansOf(graph: Sketch, line: SpringLine): GraphBean[] {
  const sketches = graph.beans.map((wish) => settled(wish, graph));
  return sketches.map((sketch, index) => {
    const className = CLASS_NAMES[index]!;
    const peers = sketches.filter(({ role }) => role === sketch.role);
    const rival = sketches.indexOf(at(peers, sketch.rival));
    const tags = {
      none: undefined,
      shared: '@Qualifier("fast")',
      rivalName: `@Qualifier("${namesOf(sketches[rival]!, CLASS_NAMES[rival]!)[0]}")`,
      marker: '@Cheap',
      region: `@Region("${at(['eu', 'us'], sketch.rival)}")`,
    };
    const secondPrimary = sketch.rank === 'primary' && peers.find(({ rank }) => rank === 'primary') !== sketch;
    const tooNew = sketch.rank === 'fallback' && line === '5.3';
    return {
      sketch,
      className,
      names: namesOf(sketch, className),
      isMethod: isMethod(sketch),
      isFactory: sketch.kind === 'factory' || sketch.kind === 'rawFactory',
      declaredType: isMethod(sketch) && sketch.returnsRole && sketch.role !== 'none' ? sketch.role : className,
      tag: tags[sketch.tag],
      rank: secondPrimary || tooNew ? 'none' : sketch.rank,
      tier: ROLES.indexOf(sketch.role) + (sketch.role === 'none' ? index : 0),
    };
  });
}

function isMethod({ origin }: BeanSketch): boolean {
  return origin === 'method' || origin === 'staticMethod';
}

function namesOf(sketch: BeanSketch, className: string): [string, ...string[]] {
  if (sketch.naming === 'default') return [defaultName(className)];
  return sketch.naming === 'aliased' && (isMethod(sketch) || sketch.origin === 'xml')
    ? [`the${className}`, `old${className}`]
    : [`the${className}`];
}
