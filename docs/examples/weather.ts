// The first part of `npm start`. Data: Seattle's daily weather for 2012 to 2015, from NOAA's National Climatic Data Center,
// as published in vega-datasets.
import { formatTime, timeInTurns } from '@numlet/benchmark';
import dvander from '@numlet/blas-ext-base-dvander';
import dcovarmtk from '@numlet/stats-strided-dcovarmtk';
import dmean from '@numlet/stats-strided-dmean';
import dvariance from '@numlet/stats-strided-dvariance';
import { readColumns } from './support/data.ts';

const column = readColumns('seattle-weather.csv');
const [high, low, rain] = ['temp_max', 'temp_min', 'precipitation'].map(column);
const N = high.length;
const format = (value: number): string => value.toFixed(3).padStart(12);
const covariance = (x: Float64Array, y: Float64Array): number =>
  dcovarmtk(N, 1, dmean(N, x, 1), x, 1, dmean(N, y, 1), y, 1);

console.log(`Seattle's weather on ${N} days (NOAA, through vega-datasets)\n`);
console.log('                mean    variance  covariance with the high');
for (const [name, x] of Object.entries({ 'high, °C': high, 'low, °C': low, 'rain, mm': rain })) {
  console.log(name + [dmean(N, x, 1), dvariance(N, 1, x, 1), covariance(x, high)].map(format).join(''));
}

const design = new Float64Array(N * 4);
dvander('row-major', 1, N, 4, low, 1, design, 4);
console.log(`\nThe first rows of the ${N} by 4 design matrix for a cubic fit on the low`);
for (let row = 0; row < 3; row++) console.log(Array.from(design.subarray(4 * row, 4 * row + 4), format).join(''));

console.log(`\nBack end: ${dvander.backend}`);
const calls = {
  dmean: () => dmean(N, high, 1),
  dvariance: () => dvariance(N, 1, high, 1),
  dcovarmtk: () => dcovarmtk(N, 1, 16, high, 1, 8, low, 1),
  dvander: () => dvander('row-major', 1, N, 4, low, 1, design, 4),
};
for (const [name, call] of Object.entries(calls)) {
  const [ns, js] = timeInTurns(call, call, 'js');
  console.log(
    `${name.padEnd(10)}${formatTime(ns).padStart(8)} a call; JavaScript path ${formatTime(js)} (${(js / ns).toFixed(1)}x)`,
  );
}
