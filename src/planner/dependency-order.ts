export interface Dependent<N> {
  /** What must come first. */
  hard: N[];
  /** What should come first, unless that makes a cycle. */
  soft: N[];
  /** For the ordering alone: how far it has come with this node. It starts at 0. */
  visits: number;
}

/** Puts each node after what it depends on, and otherwise keeps the given order. */
export function inDependencyOrder<N extends Dependent<N>>(nodes: readonly N[]): N[] {
  const preferred = prerequisitesFirst(
    nodes,
    0,
    ({ hard, soft }, at) => hard[at] ?? soft[at - hard.length],
  );
  // A cycle may be cut at a hard edge the first time; a second pass mends that.
  if (!preferred.metCycle) return preferred.ordered;
  return prerequisitesFirst(preferred.ordered, 2, ({ hard }, at) => hard[at]).ordered;
}

/**
 * Depth first, with its own stack because chains of references can be long. It visits each node
 * twice, on the way in and on the way out, so one that it has not met has `unmet` visits.
 */
function prerequisitesFirst<N extends Dependent<N>>(
  nodes: readonly N[],
  unmet: number,
  prerequisite: (node: N, at: number) => N | undefined,
): { ordered: N[]; metCycle: boolean } {
  const ordered: N[] = [];
  const path: { node: N; at: number }[] = [];
  let metCycle = false;
  const enter = (node: N): void => {
    if (node.visits > unmet) metCycle ||= node.visits === unmet + 1;
    else {
      node.visits++;
      path.push({ node, at: 0 });
    }
  };
  for (const root of nodes) {
    enter(root);
    for (let top = path.at(-1); top !== undefined; top = path.at(-1)) {
      const next = prerequisite(top.node, top.at++);
      if (next) enter(next);
      else {
        path.pop();
        top.node.visits++;
        ordered.push(top.node);
      }
    }
  }
  return { ordered, metCycle };
}
