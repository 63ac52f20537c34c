// Nelder and Mead's simplex, with Gao and Han's coefficients (2012), which suit any number of variables.
import { offsetsIn } from '@numlet/base-solving';
import type { Objective } from './objective.js';

interface Vertex {
  readonly x: Float64Array;
  readonly value: number;
}

/** Descends from the best point so far. The first simplex has these `edges`. */
export function nelderMead(objective: Objective, edges: Float64Array): void {
  const { x: start, value, box } = objective;
  const n = start.length;
  const size = Math.max(n, 2);
  const [expansion, contraction, shrinkage] = [1 + 2 / size, 0.75 - 0.5 / size, 1 - 1 / size];
  const toward = (from: Float64Array, to: Float64Array, share: number): Vertex => {
    const x = objective.moved(
      from,
      to.map((part, i) => part - from[i]),
      share,
    );
    return { x, value: objective.at(x) };
  };
  const corner = (i: number): Vertex =>
    toward(
      start,
      start.map((part, j) => (i === j ? part + offsetsIn(box, i, part, edges[i])[0] : part)),
      1,
    );
  let simplex: Vertex[] = [{ x: start, value }, ...Array.from(start, (_, i) => corner(i))];
  for (;;) {
    simplex.sort((a, b) => a.value - b.value || 0);
    const [best, worst] = [simplex[0], simplex[n]];
    const isNear = ({ x }: Vertex): boolean =>
      x.every((part, i) => Math.abs(part - best.x[i]) <= 1e-15 * Math.abs(part) + 1e-14 * edges[i]);
    if (worst.value - best.value <= 1e-15 * Math.abs(best.value) || simplex.every(isNear)) return;
    const centre = start.map(
      (_, i) => best.x[i] + simplex.slice(0, n).reduce((sum, { x }) => sum + (x[i] - best.x[i]), 0) / n,
    );
    const reflected = toward(centre, worst.x, -1);
    if (reflected.value < best.value) {
      const expanded = toward(centre, worst.x, -expansion);
      simplex[n] = expanded.value < reflected.value ? expanded : reflected;
    } else if (reflected.value < simplex[n - 1].value) {
      simplex[n] = reflected;
    } else {
      const contracted = toward(centre, worst.x, reflected.value < worst.value ? -contraction : contraction);
      if (contracted.value < Math.min(reflected.value, worst.value)) simplex[n] = contracted;
      else simplex = simplex.map((vertex) => (vertex === best ? best : toward(best.x, vertex.x, shrinkage)));
    }
  }
}
