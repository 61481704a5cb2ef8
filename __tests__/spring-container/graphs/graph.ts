import type { SpringLine } from '../../support/java-projects';
import { at, beansOf, type GraphBean } from './beans';
import { type GraphPoint, type Owner, pointsOf } from './points';
import { ROLES, type Sketch } from './sketch';

export interface GraphClass {
  readonly name: string;
  readonly bean?: GraphBean;
  readonly profile?: string;
  readonly superclass?: string;
  readonly points: readonly GraphPoint[];
}

export interface Graph {
  readonly classes: readonly GraphClass[];
  readonly profiles: readonly string[];
  readonly beans: readonly GraphBean[];
  readonly sketch: Sketch;
  /** The folders of its modules, each using those before it. */
  readonly modules?: readonly string[];
}

/** Base classes depend on the roles before this one, and only beans from it on extend them. */
const BASE_TIER = ROLES.indexOf('Mailer');

const HELD: GraphPoint = {
  name: 'held',
  type: 'T',
  shape: 'plain',
  site: 'field',
  annotation: 'Autowired',
  lazy: false,
  optional: false,
};

export function graphOf(sketch: Sketch, line: SpringLine): Graph {
  const { parameterNames } = sketch;
  const beans = beansOf(sketch, line);
  const shared: Owner = { tier: BASE_TIER, parameters: 'none', parameterNames };
  const beanClasses = beans.flatMap((bean) => classesOf(bean, beans, sketch));
  const extended = (...names: string[]) =>
    beanClasses.some((type) => names.some((name) => type.superclass?.startsWith(name)));

  const classes = [...beanClasses];
  if (extended('Base', 'Middle')) classes.push({ name: 'Base', points: pointsOf(sketch.basePoints, shared, beans) });
  if (extended('Middle')) {
    classes.push({ name: 'Middle', superclass: 'Base', points: pointsOf(sketch.middlePoints, shared, beans) });
  }
  if (extended('Holder')) classes.push({ name: 'Holder', points: [HELD] });
  if (beans.some((bean) => bean.isMethod)) {
    classes.push({ name: 'Config', points: pointsOf(sketch.configPoints, { ...shared, tier: 1 }, beans) });
  }
  const profiles = classes.some((type) => type.profile) ? ['live', 'default'] : [];
  return { classes, profiles, beans, sketch, modules: sketch.hasModules ? ['core', 'main'] : undefined };
}

function classesOf(bean: GraphBean, beans: readonly GraphBean[], sketch: Sketch): GraphClass[] {
  const { constructorStyle, profile } = bean.sketch;
  const bare = constructorStyle === 'lombok' && !sketch.lombokCopiesQualifiers && !bean.isMethod;
  const owner: Owner = {
    tier: bean.tier,
    parameters: /[a-z]Processor/.test(bean.sketch.kind) ? 'none' : bare ? 'bare' : 'annotated',
    parameterNames: sketch.parameterNames && (!sketch.hasModules || sketch.coreKeepsNames),
  };
  const points = pointsOf(bean.sketch.points, owner, beans);
  const name = bean.isFactory ? `${bean.className}Source` : bean.className;
  const type: GraphClass = { name, bean, superclass: superclassOf(bean, beans), points };
  if (profile === 'always') return [type];
  // Outside the profile, a twin takes the bean's name and role.
  const twin = { name: `${bean.className}Stub`, bean, profile: '!live', points: [] };
  return profile === 'twin' ? [{ ...type, profile: 'live' }, twin] : [{ ...type, profile: 'live' }];
}

function superclassOf(bean: GraphBean, beans: readonly GraphBean[]): string | undefined {
  const { base, heldTarget } = bean.sketch;
  if (base === 'none' || bean.tier < BASE_TIER) return undefined;
  if (base !== 'Holder') return base;
  const holdable = beans.filter(
    (other) => other.tier < bean.tier && other.sketch.profile === 'always' && other.declaredType === other.className,
  );
  return holdable.length > 0 ? `Holder<${at(holdable, heldTarget).className}>` : undefined;
}
