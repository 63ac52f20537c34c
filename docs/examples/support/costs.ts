import type { NDArray } from 'numlet/ndarray';
import { axis, writeChart } from './chart.ts';

interface Plot {
  x: NDArray<'float64'>;
  y: NDArray<'float64'>;
  fit: NDArray<'float64'>;
  counts: ArrayLike<number>;
  edges: ArrayLike<number>;
}

/** Draws the points of strikes.ts with their fitted line, and its histogram. */
export function writeCosts(file: string, { x, y, fit, counts, edges }: Plot): Promise<void> {
  const points = Array.from(x, (speed, i) => ({ speed, cost: y.get(i), fit: fit.get(i) }));
  const bars = Array.from(counts, (count, i) => ({ count, from: edges[i], to: edges[i + 1] }));
  const cost = 'log10 of the cost in dollars';
  return writeChart(file, {
    hconcat: [
      {
        title: 'Cost and speed',
        data: { values: points },
        encoding: { x: axis('speed', 'speed in knots') },
        layer: [
          { mark: 'circle', encoding: { y: axis('cost', cost) } },
          { mark: { type: 'line', color: 'firebrick' }, encoding: { y: axis('fit', cost) } },
        ],
      },
      {
        title: 'Costs',
        data: { values: bars },
        mark: 'bar',
        encoding: { x: { ...axis('from', cost), bin: 'binned' }, x2: { field: 'to' }, y: axis('count', 'reports') },
      },
    ],
  });
}
