import { wayTo, type Arrivals, type Edge, type Graph } from './graph.ts';

type Length = Edge & { lengthM: number };

function furthest(arrivals: Arrivals<Length>): { siteId: number; lengthM: number } {
  const lengthsM = new Map<number, number>();
  for (const [id, step] of arrivals)
    lengthsM.set(id, step ? lengthsM.get(step.fromId)! + step.edge.lengthM : 0);
  const [siteId, lengthM] = [...lengthsM].reduce((a, b) => (b[1] > a[1] ? b : a));
  return { siteId, lengthM };
}

/** Cuts a network into routes: its longest way is the backbone, and the longest branch that is left is each next spur. */
export function routesOf(graph: Graph<Length>): { kind: 'backbone' | 'spur'; siteIds: number[] }[] {
  const routes: ReturnType<typeof routesOf> = [];
  for (const group of graph.groups(graph.siteIds)) {
    const used = new Set<Length>();
    const covered = new Set<number>();
    const take = (
      kind: 'backbone' | 'spur',
      { siteIds, edges }: { siteIds: number[]; edges: Length[] },
    ): void => {
      routes.push({ kind, siteIds });
      for (const edge of edges) used.add(edge);
      for (const id of siteIds) covered.add(id);
    };
    const fromEnd = graph.reach([furthest(graph.reach([group[0]])).siteId]);
    const trunk = wayTo(fromEnd, furthest(fromEnd).siteId);
    take(
      'backbone',
      trunk.siteIds[0] < trunk.siteIds[trunk.siteIds.length - 1]
        ? trunk
        : { ...trunk, siteIds: trunk.siteIds.toReversed() },
    );
    while (covered.size < group.length) {
      const branches = graph.reach([...covered]);
      take('spur', wayTo(branches, furthest(branches).siteId));
    }
    // What is left closes a ring.
    for (const edge of new Set(group.flatMap((id) => graph.edgesAt(id)))) {
      if (!used.has(edge)) take('spur', { siteIds: [...edge.endIds], edges: [edge] });
    }
  }
  return routes;
}
