import { renderChart } from '../lib/chart.ts';
import type { Result } from './race.ts';
import { isKernel, ratios } from './targets.ts';

/** Each routine's speed as a multiple of stdlib's and of NumPy's, at two sizes. Left of the line is a loss. */
export function drawChart(results: readonly Result[]): Promise<string> {
  const values = Object.entries({ '10,000 elements': 1e4, '1,000,000 elements': 1e6 }).flatMap(([size, n]) =>
    ['stdlib', 'NumPy'].flatMap((peer) =>
      ratios(results, (job) => job.n === n && isKernel(job), peer).map(([path, ratio]) => ({
        routine: path.replace(/^.*\//, ''),
        size,
        peer,
        ratio,
      })),
    ),
  );
  const axis = { values: [0.5, 1, 2, 5, 10, 20, 50, 100, 200], format: '~g', title: 'times as fast as the peer' };
  return renderChart({
    data: { values },
    facet: { column: { field: 'size', title: null, sort: 'descending', header: { labelFontSize: 13 } } },
    spec: {
      width: 320,
      height: { step: 14 },
      layer: [
        { mark: { type: 'rule', color: 'black' }, encoding: { x: { datum: 1 } } },
        {
          mark: { type: 'point', filled: true, size: 55, opacity: 1, aria: false },
          encoding: {
            x: { field: 'ratio', type: 'quantitative', scale: { type: 'log', nice: false, padding: 12 }, axis },
            y: { field: 'routine', type: 'nominal', sort: null, title: null, axis: { grid: true } },
            color: { field: 'peer', type: 'nominal', title: null },
            shape: { field: 'peer', type: 'nominal', title: null },
          },
        },
      ],
    },
  });
}
