// A portfolio's risk: estimate it from returns, put an interval on it, simulate a year, and price a put as insurance.
// Data: monthly closing prices of four companies' shares from 2000 to 2010, as published in vega-datasets.
import { csvParse } from 'd3-dsv';
import { cholesky, matmul } from 'numlet/linalg';
import { evaluate, ln } from 'numlet/math';
import { array, stack, transpose, vector } from 'numlet/ndarray';
import { normal } from 'numlet/random/array';
import { bootstrap, covmat, diff, histogram, mean, quantile, stdev } from 'numlet/stats';
import { axis, writeChart } from './support/chart.ts';
import { readData } from './support/data.mjs';

const rows = csvParse(readData('stocks.csv'));
const symbols = ['AAPL', 'AMZN', 'IBM', 'MSFT'];
const weights = [0.1, 0.1, 0.4, 0.4];
const pricesOf = (symbol: string) =>
  vector(rows.filter((row) => row.symbol === symbol).map((row) => Number(row.price)));
const returns = diff(ln(stack(symbols.map(pricesOf), { dim: 1 })), { dim: 0 });

// The yearly volatility, and how well ten years of months pin it down.
const yearly = (monthly: Float64Array) => Math.sqrt(12) * stdev(monthly);
export const volatility = bootstrap([matmul(returns, weights)], yearly, { seed: 1 });

// A year of correlated returns, 200,000 times.
const PATHS = 200_000;
export const covariance = covmat(returns);
const draws = array(normal(PATHS * symbols.length, 0, 1, { seed: 1 }), { shape: [PATHS, symbols.length] });
const shocks = matmul(draws, transpose(cholesky(covariance)));
const worth = matmul(
  evaluate('exp(12 * drift + sqrt(12) * shocks)', { drift: mean(returns, { dim: 0 }), shocks }),
  weights,
);
export const outcomes = quantile(worth, [0.05, 0.5, 0.95]);

// Black and Scholes' price of the right to sell in a year at 80%, 90% and 100% of today's value, with no interest.
export const puts = evaluate('d = log(K) / v + v / 2; K * normal.cdf(d) - normal.cdf(d - v)', {
  K: [0.8, 0.9, 1],
  v: volatility.estimate,
});

const { counts, edges } = histogram(worth, { bins: 50, range: [0, 2.5] });
await writeChart('stocks.svg', {
  title: 'What a dollar is worth after a year',
  data: { values: Array.from(counts, (count, i) => ({ count, from: edges[i], to: edges[i + 1] })) },
  mark: 'bar',
  encoding: { x: { ...axis('from', 'dollars'), bin: 'binned' }, x2: { field: 'to' }, y: axis('count', 'years') },
});
const show = (values: Iterable<number>) => Array.from(values, (value) => value.toFixed(3)).join(', ');
console.log(`The yearly volatility is ${show([volatility.estimate])}, with a 95% interval of ${show(volatility.ci)}.
The 5th, 50th and 95th percentiles of a dollar after a year are ${show(outcomes)}; stocks.svg has the rest.
Insurance at 0.8, 0.9 and 1 costs ${show(puts)}.`);
