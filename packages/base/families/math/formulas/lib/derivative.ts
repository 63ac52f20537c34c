// Symbolic differentiation, forward through the graph.
import { Graph, isConstant, type Node, reachedFrom } from './graph.js';
import { expand } from './parser.js';
import { errorAt } from './source.js';

const PRESENT = 'sum(!isNaN(x))';

function differentialOfReduction(name: string): string {
  const nan = name.startsWith('nan') ? 'nan' : '';
  const sum = (term: string): string => (nan ? `sum(isNaN(x) ? 0 : ${term})` : `sum(${term})`);
  const spread = `${sum(`(x - ${nan}mean(x)) * dx`)} / (${PRESENT} - correction)`;
  // Ties share the slope.
  const extreme = `at = x == ${name}(x); sum(at ? dx : 0) / sum(at)`;
  const differentials: Record<string, string> = {
    sum: sum('dx'),
    mean: nan ? `${sum('dx')} / ${PRESENT}` : 'mean(dx)',
    variance: `2 * ${spread}`,
    stdev: `${spread} / ${name}(x)`,
    min: extreme,
    max: extreme,
  };
  return differentials[name.slice(nan.length)] ?? '0';
}

/** Drops the terms of what does not vary, so that an infinite factor there cannot give NaN. */
class SparseGraph extends Graph {
  override call(name: string, ...args: Node[]): Node {
    const [x, y, z] = args;
    const zero = this.constant(0);
    if (name === 'multiply' && (x === zero || y === zero)) return zero;
    if (name === 'divide' && x === zero) return zero;
    if (name === 'multiply' && (isConstant(x, 1) || isConstant(y, 1))) return isConstant(x, 1) ? y : x;
    if ((name === 'add' || name === 'subtract') && y === zero) return x;
    if (name === 'add' && x === zero) return y;
    if (name === 'where' && (x.kind === 'constant' || y === z)) return x.value ? y : z;
    return super.call(name, ...args);
  }
}

export interface Derivative {
  readonly graph: Graph;
  readonly root: Node;
  /** A reduction of what varies, if there is one. The result is then right only where the variable is one number. */
  readonly reduction?: Node;
}

/** The derivative of `root` with respect to a variable. It has the shape of `root`. */
export function differentiate(base: Graph, root: Node, variable: string): Derivative {
  const graph = new SparseGraph(base.source, base.operations, base);
  const zero = graph.constant(0);
  const correction = graph.add('correction', '');
  const slopes = new Map<Node, Node>();
  let reduction: Node | undefined;

  function slopeOf(node: Node): Node {
    const { kind, name, args } = node;
    if (kind === 'variable') return graph.constant(+(name === variable));
    const [x, y, z] = args;
    const [dx, dy, dz] = args.map((arg) => slopes.get(arg) as Node);
    if (args.every((arg) => slopes.get(arg) === zero)) return zero;
    if (kind === 'like') return dx;
    if (kind === 'reduction') {
      const slope = expand(graph, differentialOfReduction(name), { x, dx: graph.add('like', '', [dx, x]), correction });
      if (slope !== zero) reduction ??= node;
      return slope;
    }
    const { isTest, differential } = graph.operationOf(name);
    if (isTest) return zero;
    if (!differential)
      throw errorAt(TypeError, graph.source, node.position, `${name.replace('#', '')} has no known derivative`);
    return expand(graph, differential, { x, y, z, dx, dy, dz });
  }

  for (const node of reachedFrom([root])) {
    graph.position = node.position;
    slopes.set(node, slopeOf(node));
  }
  // Times 1, as a slope is a number even where it is a test's value.
  const slope = graph.add('call', 'multiply', [slopes.get(root) as Node, graph.constant(1)]);
  return { graph, root: graph.add('like', '', [slope, root]), reduction };
}
