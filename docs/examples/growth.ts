// A growth curve: fit a logistic to a population, find when it reaches a level, and solve its equation with immigration.
// Data: the US censuses of 1850 to 2000, from IPUMS USA, as published in vega-datasets.
import { ode } from 'numlet/integrate';
import { curveFit, root } from 'numlet/optimize';
import { groupBy, groupedSum } from 'numlet/stats';
import { axis, writeChart } from './support/chart.ts';
import { readRecords } from './support/records.ts';

const rows = readRecords<{ year: number; people: number }>('population.json');
const censuses = groupBy(Int32Array.from(rows, (row) => row.year));
const years = censuses.keys.map(Number);
const millions = groupedSum(
  rows.map((row) => row.people / 1e6),
  censuses,
);

export const fit = curveFit('limit / (1 + exp(-rate * (x - middle)))', years, millions, {
  limit: 400,
  rate: 0.02,
  middle: 1950,
});
const { limit, rate } = fit.params;
export const reached = root((year) => fit.predict(year) - 350, [2000, 2200]).x;

// The same curve solves y' = rate y (1 - y / limit). What if half a million more people came each year from 2000?
const change = (_year: number, y: number) => rate * y * (1 - y / limit) + 0.5;
const path = ode(change, [2000, 2100], fit.predict(2000), { events: [(_year, y) => y - 350] });
export const [[sooner]] = path.events;

const values = years.map((year, i) => ({ year, counted: millions[i], fitted: fit.predict(year) }));
await writeChart('growth.svg', {
  title: 'The population of the US, and a logistic curve',
  data: { values },
  encoding: { x: { ...axis('year', 'year'), scale: { zero: false }, axis: { format: 'd' } } },
  layer: [
    { mark: 'circle', encoding: { y: axis('counted', 'millions') } },
    { mark: { type: 'line', color: 'firebrick' }, encoding: { y: axis('fitted', 'millions') } },
  ],
});
console.log(fit.print());
console.log(
  `The curve reaches 350 million in ${Math.floor(reached)}, or with the newcomers in ${Math.floor(sooner)}. growth.svg shows it.`,
);
