// A seasonal series: take the seasons out of a year of hourly temperatures, and find the cycle that is left.
// Data: Seattle's climate normals for 1981 to 2010, from NOAA, as published in vega-datasets.
import { csvParse } from 'd3-dsv';
import { divide, subtract } from 'numlet/math';
import { slice, vector } from 'numlet/ndarray';
import { convolve, welch, window } from 'numlet/signal';
import { argmax, stdev, sum } from 'numlet/stats';
import { readData } from './support/data.mjs';

const rows = csvParse(readData('seattle-weather-hourly-normals.csv'));
const temperature = vector(rows.map((row) => Number.parseFloat(row.temperature)));

// A weighted mean over a week follows the seasons. It is not known for half a week at either end.
const HALF = 84;
const weights = window('hann', 2 * HALF + 1, { symmetric: true });
export const seasonal = convolve(temperature, divide(weights, sum(weights)), { mode: 'valid' });
export const rest = subtract(slice(temperature, { start: HALF, stop: -HALF }), seasonal);

// With 24 samples a day, frequencies are in cycles a day.
export const { frequencies, power } = welch(rest, { rate: 24, segment: 24 * 30 });
export const peak = frequencies.get(argmax(power).get());

console.log(`${temperature.length} hourly temperatures in Seattle (NOAA, through vega-datasets)`);
console.log(`The seasons have a standard deviation of ${stdev(seasonal).get().toFixed(2)} °C.`);
console.log(`The rest has ${stdev(rest).get().toFixed(2)} °C, and its strongest cycle lasts ${24 / peak} hours.`);
