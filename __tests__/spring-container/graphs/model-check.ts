import type { Project } from '../../../src/plan/project';
import { unique } from '../../../src/support/collections';
import type { Boot } from '../judge';
import type { Graph, GraphClass } from './graph';
import type { GraphPoint } from './points';
import { setterOf } from './sources';

/** Where the beans that the product says a point gets are not the ones that Spring gave it. */
export function modelErrors(graph: Graph, project: Project, boots: readonly Boot[]): string[] {
  const beans = boots.filter(({ first }) => !first).flatMap((boot) => Object.values(boot.beans));
  const errors = beans.flatMap((bean) =>
    graph.classes.flatMap((type) =>
      type.points.flatMap((point) => {
        const held = bean.fields[`app.${type.name}#${point.name}`];
        if (!held || !isPointOf(type, point, graph, bean.type)) return [];
        // Spring fills nothing in a bean that it creates for a post-processor.
        if (held.value === 'null' && graph.beans.some(({ sketch }) => /[a-z]Processor/.test(sketch.kind))) return [];
        // Without the jar, the model does not claim to know the library's beans.
        if (!graph.sketch.showsJars && restsOnLibrary(graph)) return [];
        if (point.type === 'Gateway' && graph.sketch.importsLibrary) return [];
        const member = point.site === 'setter' ? setterOf(point) : point.name;
        const resolutions = project
          .resolve(`app.${type.name}`, member)
          .filter(({ context }) => !context || context === bean.type);
        const chosen = unique(
          resolutions.flatMap(({ candidates }) => candidates.filter((c) => c.chosen).map((c) => c.name)),
        );
        // Spring does not see what a factory bean makes while that is being created. The model always does.
        const missed = chosen.filter((name) => !held.beans.includes(name));
        if (graph.beans.some(({ isFactory, names }) => isFactory && missed.includes(names[0]))) return [];
        // With profiles, the product names the beans of all of them, and likewise for each order of creation.
        const agrees =
          resolutions.length > 0 &&
          held.beans.every((name) => chosen.includes(name)) &&
          (graph.profiles.length > 0 || dependsOnOrder(graph) || chosen.length === held.beans.length);
        const rules = resolutions.map(({ rule }) => rule).join(' ') || 'The model has no such point.';
        return agrees ? [] : [`${type.name}.${member} in ${bean.type} holds ${held.value}, not [${chosen}]: ${rules}`];
      }),
    ),
  );
  return unique(errors);
}

function isPointOf(type: GraphClass, point: GraphPoint, graph: Graph, beanType: string): boolean {
  // The arguments of a @Bean method's `new` are the method's points, not the class's.
  if (point.site === 'constructor') return !type.bean?.isMethod;
  if (point.site === 'field') return true;
  // A subclass's setter of the same name may override this one, which then is never called.
  let below = graph.classes.find(({ name }) => `app.${name}` === beanType);
  for (; below && below !== type; below = graph.classes.find(({ name }) => name === below!.superclass)) {
    if (below.points.some(({ site, name }) => site === 'setter' && name === point.name)) return false;
  }
  return true;
}

/** Spring sees the @Priority of a @Bean method's product only once it exists, if the method declares less. */
function dependsOnOrder({ classes }: Graph): boolean {
  return classes.some(({ name, bean }) => bean?.rank === 'priority' && bean.declaredType !== name);
}

function restsOnLibrary({ beans }: Graph): boolean {
  return beans.some(({ sketch, isFactory }) => sketch.origin === 'Managed' || (isFactory && sketch.viaLibrary));
}
