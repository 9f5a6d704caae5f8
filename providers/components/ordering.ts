import { declaredId } from '../../src/kinds/registry';
import type { Declaration } from '../../src/model/declaration';
import { type Dependent, inDependencyOrder } from '../../src/planner/dependency-order';
import { Suppliers, tiesOf } from '../resource/ties';

interface Node<T> extends Dependent<Node<T>> {
  readonly declaration: T;
}

/**
 * Puts what is used before what uses it, since a resource waits only for earlier ones. Implicit
 * declarations also follow the generators, which may turn out to declare them.
 */
export function inOrderOfNeed<T extends Declaration>(
  declarations: readonly T[],
  isGenerator: (declaration: T) => boolean = () => false,
): T[] {
  const suppliers = new Suppliers<Node<T>>();
  const tied = declarations.map((declaration) => {
    const node: Node<T> = { declaration, hard: [], soft: [], visits: 0 };
    const ties = tiesOf(declaration);
    suppliers.declare(declaredId(declaration), node);
    suppliers.offer(ties, node);
    return { node, needs: ties.needs };
  });
  const nodes = tied.map(({ node }) => node);
  const generators = nodes.filter(({ declaration }) => isGenerator(declaration));
  for (const { node, needs } of tied) {
    for (const { target, strength } of needs) {
      for (const supplier of suppliers.of(target)) node[strength].push(supplier);
    }
    if (node.declaration.implicit) node.soft.push(...generators);
  }
  return inDependencyOrder(nodes).map(({ declaration }) => declaration);
}
