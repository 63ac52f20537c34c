// Rewrites a formula in the terms that the interpreters run: each reduction by folds, and some calls by cheaper ones.
import { Graph, isConstant, type Node, reachedFrom } from './graph.js';
import type { Arithmetic } from './operations.js';
import { expand } from './parser.js';
import { STATISTICS } from './statistics.js';

/**
 * The reductions that are left, beside `STATISTICS`. `total` is a compensated sum and `excess` what its rounding lost. `squares` is a total
 * that may have underflowed. `least` is the minimum, or Infinity for an empty lane. `length` needs no pass.
 */
const FOLDS = ['total', 'excess', 'squares', 'least', 'length'];

function definitionOf(name: string): string {
  const nan = name.startsWith('nan') ? 'nan' : '';
  const present = (term: string, otherwise: string): string => (nan ? `(isNaN(x) ? ${otherwise} : ${term})` : term);
  const count = `n = ${nan ? 'total(!isNaN(x))' : 'length(x)'};`;
  const definitions: Record<string, string> = {
    sum: `total(${present('x', '0')})`,
    mean: `${count} v = ${present('x', '0')}; n > 0 ? divideSum(total(v), excess(v), n) : NaN`,
    // The two-pass method, with the correction for the rounding of the mean (Chan, Golub and LeVeque).
    variance: `${count} d = ${present(`x - ${nan}mean(x)`, '0')}; s = total(d);
      n > correction ? max(squares(d * d) - s * (s / n), 0) / (n - correction) : NaN`,
    stdev: `sqrt(${nan}variance(x))`,
    min: `${count} n > 0 ? least(${present('x', 'Infinity')}) : NaN`,
    max: `-${nan}min(-x)`,
    any: 'least(!x) == 0',
    every: 'least(!!x) != 0',
  };
  return definitions[name.slice(nan.length)];
}

/** A power of 2 that brings a lane whose largest size is m to where nothing overflows, and no square underflows. */
const SCALES = {
  sum: 'm > 2 ** 800 ? 2 ** -200 : 1',
  float64: 'm > 2 ** 400 ? 2 ** -600 : m < 2 ** -300 ? 2 ** 600 : 1',
  float32: 'm > 2 ** 60 ? 2 ** -70 : m < 2 ** -30 ? 2 ** 90 : 1',
};

/** Whether the results of a sum call for the scaled plan. */
export function isInDoubt(fold: string, sums: Float64Array, arithmetic: Arithmetic): boolean {
  const least = fold !== 'squares' ? 0 : arithmetic === 'float64' ? 2 ** -800 : 2 ** -80;
  for (let i = 0; i < sums.length; i++) if (!(Math.abs(sums[i]) >= least && Math.abs(sums[i]) < 2 ** 900)) return true;
  return false;
}

const isPowerOf2 = (x: number): boolean => Math.abs(Math.log2(x)) < 100 && x === 2 ** Math.round(Math.log2(x));

class LoweredGraph extends Graph {
  constructor(
    base: Graph,
    private readonly isArray: (variable: string) => boolean,
  ) {
    super(base.source, base.operations);
  }

  /** Each of these gives the same bits as the call that it replaces, or the correctly rounded ones. */
  override call(name: string, ...args: Node[]): Node {
    const [x, y] = args;
    if ((name === 'multiply' || name === 'pow') && isConstant(y, 1)) return x;
    if (name === 'pow' && isConstant(y, 2)) return this.call('multiply', x, x);
    if (name === 'pow' && isConstant(y, -1)) return this.call('divide', this.constant(1), x);
    if (name === 'divide' && y.kind === 'constant' && isPowerOf2(y.value))
      return this.call('multiply', x, this.constant(1 / y.value));
    return super.call(name, ...args);
  }

  override reduce(name: string, x: Node): Node {
    if (FOLDS.includes(name) || this.hasOwnLoop(name, x)) return super.reduce(name, x);
    return expand(this, definitionOf(name), { x, correction: this.add('correction', '') }, FOLDS);
  }

  reduceScaled(name: string, x: Node, arithmetic: Arithmetic): Node {
    if (!/sum|mean|variance|stdev/.test(name) || this.hasOwnLoop(name, x)) return this.reduce(name, x);
    const scale = SCALES[/sum|mean/.test(name) ? 'sum' : arithmetic];
    const back = name.endsWith('variance') ? '/ s / s' : '/ s';
    return expand(this, `m = -least(isNaN(x) ? 0 : -abs(x)); s = ${scale}; ${name}(x * s) ${back}`, { x }, FOLDS);
  }

  private hasOwnLoop(reduction: string, x: Node): boolean {
    return STATISTICS.has(reduction) && x.kind === 'variable' && this.isArray(x.name);
  }
}

/** The root in a graph of its own. With `scaledFor`, sums are safe from overflow and underflow, for one more pass each. */
export function lower(
  base: Graph,
  root: Node,
  isArray: (variable: string) => boolean,
  scaledFor?: Arithmetic,
): { graph: Graph; root: Node } {
  const graph = new LoweredGraph(base, isArray);
  const lowered = new Map<Node, Node>();
  for (const node of reachedFrom([root])) {
    const { kind, name } = node;
    const args = node.args.map((arg) => lowered.get(arg) as Node);
    graph.position = node.position;
    if (kind === 'call') lowered.set(node, graph.call(name, ...args));
    else if (kind !== 'reduction') lowered.set(node, graph.add(kind, name, args, node.value));
    else lowered.set(node, scaledFor ? graph.reduceScaled(name, args[0], scaledFor) : graph.reduce(name, args[0]));
  }
  return { graph, root: lowered.get(root) as Node };
}
