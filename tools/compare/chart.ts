import { renderChart } from '../lib/chart.ts';
import { isLoss } from './table.ts';

/** One figure of docs/benchmarks.md. */
export interface Point {
  family: string;
  peer: string;
  work: string;
  ratio: number;
}

const AXIS = { values: [0.1, 1, 10, 100, 1000], format: '~g', title: 'times as fast as the peer' };

/** A tick for each figure. Left of the line is a loss. */
export function drawChart(points: readonly Point[]): Promise<string> {
  const values = points.map(({ family, ratio }) => ({ row: family, ratio, loss: isLoss(ratio) }));
  return renderChart({
    data: { values },
    // Narrow enough to be read on a phone.
    width: 300,
    height: { step: 16 },
    layer: [
      { mark: { type: 'rule', color: 'black' }, encoding: { x: { datum: 1 } } },
      {
        mark: { type: 'tick', opacity: 0.6, thickness: 1.5, aria: false },
        encoding: {
          x: { field: 'ratio', type: 'quantitative', scale: { type: 'log', nice: false, padding: 12 }, axis: AXIS },
          y: { field: 'row', type: 'nominal', sort: null, title: null, axis: { grid: true, labelLimit: 300 } },
          color: { field: 'loss', scale: { domain: [false, true], range: ['#2b6cb0', '#c53030'] }, legend: null },
        },
      },
    ],
  });
}
