import { at, type GraphBean } from './beans';
import type { PointSketch } from './sketch';

export interface GraphPoint {
  readonly name: string;
  /** The type of the wanted beans, without its collection or wrapper. */
  readonly type: string;
  readonly shape: PointSketch['shape'];
  readonly site: PointSketch['site'];
  readonly annotation: PointSketch['annotation'];
  /** An annotation, as source text. */
  readonly qualifier?: string;
  readonly resourceName?: string;
  readonly lazy: boolean;
  readonly optional: boolean;
}

export interface Owner {
  readonly tier: number;
  /** Whether annotations on a constructor's dependencies reach Spring; `none` if the class takes no arguments. */
  readonly parameters: 'annotated' | 'bare' | 'none';
  readonly parameterNames: boolean;
}

// Shared by all classes, so that a subclass's fields clash with its base's.
const NEUTRAL_NAMES = ['first', 'second', 'third', 'fourth'];
const GATHERING = ['List', 'Set', 'array', 'Map'];

/** One class's points, nudged towards forms that Spring can satisfy. Spring still has the last word. */
export function pointsOf(sketches: readonly PointSketch[], owner: Owner, beans: readonly GraphBean[]): GraphPoint[] {
  const points: GraphPoint[] = [];
  for (const [index, sketch] of sketches.entries()) {
    const targets = beans.filter((bean) => isAlwaysThere(bean) && (sketch.closesCycle || bean.tier < owner.tier));
    if (targets.length === 0) continue;
    const target = at(targets, sketch.target);
    const wish = wishedPoint(sketch, target, owner, beans);
    const name = wish.name && !points.some((point) => point.name === wish.name) ? wish.name : NEUTRAL_NAMES[index]!;
    points.push(disambiguated({ ...wish, name }, target, owner, beans));
  }
  return points;
}

function isAlwaysThere({ sketch }: GraphBean): boolean {
  return sketch.profile === 'always' || (sketch.profile === 'twin' && sketch.role !== 'none');
}

function wishedPoint(sketch: PointSketch, target: GraphBean, owner: Owner, beans: readonly GraphBean[]): GraphPoint {
  const fitsConstructor = owner.parameters !== 'none' && target.tier < owner.tier;
  const site = sketch.site === 'constructor' && !fitsConstructor ? 'field' : sketch.site;
  const type = typeOf(sketch, target, site);
  const annotation = site === 'constructor' || type === 'Missing' ? 'Autowired' : sketch.annotation;
  const targetName = sketch.usesAlias ? target.names.at(-1)! : target.names[0];
  const rivals = annotation === 'Resource' ? beans.filter((bean) => fits(bean, type)) : beans;
  const names = { neutral: '', target: targetName, rival: at(rivals, sketch.rival).names[0] };
  // A @Resource that finds one bean by name cannot wrap it.
  const takesOneBean = annotation !== 'Resource' || ['plain', 'List'].includes(sketch.shape);
  const byName = annotation === 'Resource' && sketch.selector === 'resourceName' && takesOneBean;
  const qualifiers = { name: nameQualifier(annotation, targetName), tag: target.tag };
  return {
    name: takesOneBean ? names[sketch.naming] : '',
    type,
    shape: sketch.shape,
    site,
    annotation,
    qualifier: sketch.selector === 'name' || sketch.selector === 'tag' ? qualifiers[sketch.selector] : undefined,
    resourceName: byName ? targetName : undefined,
    lazy: sketch.lazy && type !== 'Missing' && ['plain', 'List', 'Map'].includes(sketch.shape),
    optional: type === 'Missing' || (sketch.optional && annotation === 'Autowired' && site !== 'constructor'),
  };
}

function typeOf(sketch: PointSketch, target: GraphBean, site: GraphPoint['site']): string {
  const { role } = target.sketch;
  if (sketch.type === 'missing' && site !== 'constructor') return 'Missing';
  // A twin shares the role but not the class.
  if (role === 'none' || (sketch.type === 'class' && target.sketch.profile === 'always')) return target.declaredType;
  return sketch.type === 'wildcard' ? role.replace(/<.*>/, '<?>') : role;
}

function nameQualifier(annotation: GraphPoint['annotation'], name: string): string {
  return `@${annotation === 'Inject' ? 'Named' : 'Qualifier'}("${name}")`;
}

function fits(bean: GraphBean, type: string): boolean {
  const { role } = bean.sketch;
  return type === bean.declaredType || type === role || type === role.replace(/<.*>/, '<?>');
}

function disambiguated(point: GraphPoint, target: GraphBean, owner: Owner, beans: readonly GraphBean[]): GraphPoint {
  const losesQualifier = point.site === 'constructor' && owner.parameters === 'bare';
  if (isSettled(losesQualifier ? { ...point, qualifier: undefined } : point, owner, beans)) return point;
  const qualifier = nameQualifier(point.annotation, target.names[0]);
  return { ...point, qualifier, site: losesQualifier ? 'field' : point.site };
}

/** A rough guess that stays clear of the product's own rules: does anything single out one bean? */
function isSettled(point: GraphPoint, owner: Owner, beans: readonly GraphBean[]): boolean {
  if (point.resourceName || GATHERING.includes(point.shape)) return true;
  const { qualifier } = point;
  const admitted = (bean: GraphBean) =>
    !qualifier || bean.tag === qualifier || bean.names.some((name) => qualifier.includes(`"${name}"`));
  const candidates = beans.filter((bean) => fits(bean, point.type) && admitted(bean));
  const nameCounts = point.site === 'field' || point.annotation === 'Resource' || owner.parameterNames;
  const wins = (bean: GraphBean) =>
    bean.rank === 'primary' ||
    (bean.rank === 'priority' && !bean.isMethod) ||
    (nameCounts && bean.names.includes(point.name)) ||
    candidates.every((other) => other === bean || (other.rank === 'fallback' && bean.rank !== 'fallback'));
  return candidates.length === 0 || candidates.some((bean) => isAlwaysThere(bean) && wins(bean));
}
