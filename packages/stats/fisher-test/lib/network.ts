// A larger table, by the network of Mehta and Patel (1983). The columns are filled in turn, and a node is what is left of
// the row totals. All tables through a node are settled at once if the likeliest counts, or the least likely does not.
import { factorialln } from '@numlet/base-special';
import { TIE } from './fourfold.js';

/** The work after which a table is refused. It takes about a second. */
const MOST_STEPS = 2e7;

/** What making an edge costs, in steps. */
const EDGE_STEPS = 10;

interface Node {
  /** The ways to fill the next column: where each leads, and its log-probability. */
  children: Node[];
  logs: number[];
  /** The least and the greatest log-probability of the rest of a table. */
  least: number;
  most: number;
  /** The unsettled starts of tables that lead here: a log-probability, and how many have it. */
  pasts: Map<number, [log: number, count: number]>;
}

const sumOf = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
const ascending = (a: number, b: number): number => a - b;

/** The probability of a table given its totals, and that of all tables that are no likelier. No total is 0. */
export function networkTest(table: readonly (readonly number[])[]): [probability: number, pValue: number] {
  const margins = [table.map(sumOf), table[0].map((_, j) => sumOf(table.map((row) => row[j])))];
  // The shorter margin makes the nodes. The largest column comes last, where it is determined.
  const [rows, columns] = margins.map((totals) => totals.sort(ascending)).sort((a, b) => a.length - b.length);
  const known: number[] = [];
  const lnFactorial = (k: number): number => (known[k] ??= factorialln(k));
  const lnChoose = (n: number, k: number): number => lnFactorial(n) - lnFactorial(k) - lnFactorial(n - k);
  const lnFactorials = (counts: readonly number[]): number => sumOf(counts.map(lnFactorial));
  const observed = lnFactorials(rows) + lnFactorials(columns) - lnFactorial(sumOf(rows)) - lnFactorials(table.flat());

  let steps = 0;
  const spend = (count: number): void => {
    steps += count;
    if (steps > MOST_STEPS) throw new RangeError('fisherTest: the table is too large for an exact test; use chi2test');
  };
  const layers = columns.map(() => new Map<string, Node>());
  const nodeAt = (depth: number, left: readonly number[]): Node => {
    const isLast = depth === columns.length - 1;
    const key = isLast ? '' : left.join();
    const found = layers[depth].get(key);
    if (found) return found;
    const node: Node = { children: [], logs: [], least: 0, most: 0, pasts: new Map() };
    layers[depth].set(key, node);
    if (isLast) return node;
    [node.least, node.most] = [Infinity, -Infinity];
    const after = [...left];
    const fill = (i: number, needed: number, available: number, log: number): void => {
      if (i < left.length) {
        const later = available - left[i];
        for (let k = Math.max(0, needed - later); k <= Math.min(needed, left[i]); k++) {
          after[i] = left[i] - k;
          fill(i + 1, needed - k, later, log + lnChoose(left[i], k));
        }
        return;
      }
      spend(EDGE_STEPS + left.length);
      const child = nodeAt(depth + 1, depth + 2 < columns.length ? [...after].sort(ascending) : after);
      node.children.push(child);
      node.logs.push(log);
      node.least = Math.min(node.least, log + child.least);
      node.most = Math.max(node.most, log + child.most);
    };
    fill(0, columns[depth], sumOf(left), -lnChoose(sumOf(left), columns[depth]));
    return node;
  };

  nodeAt(0, rows).pasts.set(0, [0, 1]);
  // The logarithms carry the rounding of the largest factorial.
  const level = observed + TIE + 16 * Number.EPSILON * lnFactorial(sumOf(rows));
  let pValue = 0;
  for (const { children, logs, pasts } of layers.flatMap((layer) => [...layer.values()])) {
    spend(pasts.size * children.length);
    for (const [past, count] of pasts.values()) {
      for (let e = 0; e < children.length; e++) {
        const [child, log] = [children[e], past + logs[e]];
        if (log + child.most <= level) pValue += count * Math.exp(log);
        else if (log + child.least <= level) {
          spend(2);
          const key = Math.round(log * 1e12);
          const same = child.pasts.get(key);
          if (same) same[1] += count;
          else child.pasts.set(key, [log, count]);
        }
      }
    }
    pasts.clear();
  }
  return [Math.exp(observed), Math.min(pValue, 1)];
}
