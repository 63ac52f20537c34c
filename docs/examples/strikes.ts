// A table with gaps: do faster aircraft suffer costlier bird strikes? This is what `npm start` runs.
// Data: the Wildlife Strike Database of the US Federal Aviation Administration, as published in vega-datasets.
import { csvParse } from 'd3-dsv';
import { status } from 'numlet/base/native';
import { polyfit, polyval } from 'numlet/linalg';
import { evaluate, log10 } from 'numlet/math';
import { compress, slice, stack, vector } from 'numlet/ndarray';
import { histogram, nanmean, pcorrmat, quantile } from 'numlet/stats';
import { writeCosts } from './support/costs.ts';
import { readData } from './support/data.mjs';

// An empty cell becomes NaN. Of a date, this reads the year.
const rows = csvParse(readData('birdstrikes.csv'));
const column = (name: string) => vector(rows.map((row) => Number.parseFloat(row[name])));
const [speed, cost, year] = ['Speed IAS in knots', 'Cost Total $', 'Flight Date'].map(column);

const keep = evaluate('isFinite(speed) && cost > 0', { speed, cost });
const table = compress(stack([speed, log10(cost), year], { dim: 1 }), keep);
const [knots, logCost] = [compress(speed, keep), log10(compress(cost, keep))];

export const scores = evaluate('(table - mean(table)) / stdev(table)', { table }, { dim: 0 });
export const correlations = pcorrmat(table);
export const line = polyfit(knots, logCost, 1);
export const percentiles = quantile(compress(cost, keep), [0.05, 0.5, 0.95]);
export const bins = histogram(logCost, { bins: 7, range: [0, 7] });

const show = (values: Iterable<number>, digits: number) =>
  Array.from(values, (value) => value.toFixed(digits).padStart(9)).join('');
const [slope, names] = [line.get(1), ['speed', 'log cost', 'year']];
console.log(`Bird strikes (FAA, through vega-datasets): ${rows.length} reports, ${evaluate('sum(isFinite(speed))', { speed })} with a speed.
Their mean speed is ${nanmean(speed).get().toFixed(2)} knots. ${knots.length} of them also have a cost.

Correlations ${names.map((name) => name.padStart(9)).join('')}
${names.map((name, i) => name.padEnd(13) + show(slice(correlations, i, null), 3)).join('\n')}
First report ${show(slice(scores, 0, null), 3)}  standard deviations from the mean

A line for log10(cost) has intercept ${line.get(0).toFixed(3)} and slope ${slope.toFixed(5)}:
100 knots more multiply the cost by ${(10 ** (100 * slope)).toFixed(2)}.
The 5th, 50th and 95th percentiles of the cost, in dollars: ${show(percentiles, 0)}

Cost from $  ${show(
  bins.edges.slice(0, -1).map((edge) => 10 ** edge),
  0,
)}
Reports      ${show(bins.counts, 0)}
`);
await writeCosts('strikes.svg', { x: knots, y: logCost, fit: polyval(line, knots), ...bins });
console.log(`Wrote the plots to strikes.svg. The kernel in use is ${status().kernel}.`);
