export type Successors<Node> = (node: Node) => readonly Node[];

/**
 * Tarjan's strongly connected components, successors first. A node on no cycle is a component of its own.
 * It keeps its own stack, since a chain of beans can be deeper than the call stack.
 */
export function stronglyConnected<Node>(nodes: Iterable<Node>, successors: Successors<Node>): Node[][] {
  interface Visit {
    node: Node;
    order: number;
    lowest: number;
    open: boolean;
    successors: readonly Node[];
    next: number;
  }
  const visits = new Map<Node, Visit>();
  const unassigned: Visit[] = [];
  const path: Visit[] = [];
  const components: Node[][] = [];
  const enter = (node: Node): void => {
    const visit = {
      node,
      order: visits.size,
      lowest: visits.size,
      open: true,
      successors: successors(node),
      next: 0,
    };
    visits.set(node, visit);
    unassigned.push(visit);
    path.push(visit);
  };

  for (const start of nodes) {
    if (!visits.has(start)) enter(start);
    for (let visit = path.at(-1); visit; visit = path.at(-1)) {
      if (visit.next < visit.successors.length) {
        const successor = visit.successors[visit.next++]!;
        const seen = visits.get(successor);
        if (!seen) enter(successor);
        else if (seen.open) visit.lowest = Math.min(visit.lowest, seen.order);
        continue;
      }
      path.pop();
      const parent = path.at(-1);
      if (parent) parent.lowest = Math.min(parent.lowest, visit.lowest);
      if (visit.lowest < visit.order) continue;
      const members = unassigned.splice(unassigned.lastIndexOf(visit));
      for (const member of members) member.open = false;
      components.push(members.map((member) => member.node));
    }
  }
  return components;
}

/** The shortest walk from `from` to `to`, both included, giving up after `limit` nodes. */
export function shortestPath<Node>(
  from: Node,
  to: Node,
  successors: Successors<Node>,
  limit = Infinity,
): Node[] | undefined {
  const cameFrom = new Map<Node, Node | undefined>([[from, undefined]]);
  for (const node of cameFrom.keys()) {
    if (node === to) {
      const path: Node[] = [];
      for (let at: Node | undefined = to; at !== undefined; at = cameFrom.get(at)) path.push(at);
      return path.reverse();
    }
    if (cameFrom.size > limit) return undefined;
    for (const next of successors(node)) if (!cameFrom.has(next)) cameFrom.set(next, node);
  }
  return undefined;
}
