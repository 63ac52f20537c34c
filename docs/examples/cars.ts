// The second part of `npm start`. Data: cars of 1970 to 1982 in order of model year, from the StatLib archive, as
// published in vega-datasets. Some lack their fuel economy or their power.
import incrnanmpcorr from '@numlet/stats-incr-nanmpcorr';
import movingPcorr from '@numlet/stats-moving-pcorr';
import { readColumns } from './support/data.ts';

const [year, economy, power] = ['Year', 'Miles_per_Gallon', 'Horsepower'].map(readColumns('cars.json'));
const W = 60;

// Over the array a gap keeps its place in the window; the accumulator reaches back past it instead.
const overArray = movingPcorr(economy, power, W, { minCount: W / 2 });
const acc = incrnanmpcorr(W);
const streamed = economy.map((value, i) => acc(value, power[i]) ?? NaN);

const gaps = economy.map((value, i) => +Number.isNaN(value + power[i]));
console.log(`\nCorrelation of fuel economy with power in ${year.length} cars (StatLib, through vega-datasets)\n`);
console.log(`up to   last ${W} cars  gaps in them  last ${W} whole pairs`);
for (const each of new Set(year.filter((value) => value % 2 === 0))) {
  const i = year.lastIndexOf(each);
  const missing = gaps.subarray(Math.max(i + 1 - W, 0), i + 1).filter(Boolean).length;
  console.log(
    `${each}${overArray[i].toFixed(3).padStart(16)}${String(missing).padStart(14)}${streamed[i].toFixed(3).padStart(21)}`,
  );
}
