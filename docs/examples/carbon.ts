// An uneven record with gaps: resample it, take out its trend, and find and plot the cycles that are left.
// Data: carbon dioxide at Mauna Loa, from the Scripps CO2 Program (Keeling and others), as published in vega-datasets.
import { csvParse } from 'd3-dsv';
import { pchip } from 'numlet/interpolate';
import { log10, multiply } from 'numlet/math';
import { linspace } from 'numlet/ndarray';
import { butter, filtfilt, findPeaks, spectrogram } from 'numlet/signal';
import { mean } from 'numlet/stats';
import { readData } from './support/data.mjs';
import { writeSpectrogram } from './support/spectrogram.ts';

const YEAR = 365.25 * 24 * 3600 * 1000;
const rows = csvParse(readData('co2-concentration.csv'));

// Months differ in length, and some are missing. Take 12 even samples a year, from 1959 to 2020.
const record = pchip(
  rows.map((row) => 1970 + Date.parse(row.Date) / YEAR),
  rows.map((row) => Number(row.CO2)),
  { outside: 'throw' },
);
const [start, stop, rate] = [1959, 2020, 12];
const even = record(linspace((stop - start) * rate + 1, start, stop));

// What takes more than two years is the trend. Frequencies are in cycles a year.
export const cycles = filtfilt(butter(4, 0.5, { type: 'highpass', rate }), even, { pad: 5 * rate });
export const summits = findPeaks(cycles, { prominence: 2 });

export const { times, frequencies, power } = spectrogram(cycles, { rate, segment: 8 * rate, overlap: 7 * rate });
const decibels = (density: typeof power) => multiply(10, log10(density));
export const peaks = findPeaks(decibels(mean(power, { dim: 0 })), { prominence: 10 });
export const tones = Array.from(peaks.indices, (k) => frequencies.get(k));

await writeSpectrogram('carbon.svg', { start, times, frequencies, decibels: decibels(power), tones });
console.log(`${rows.length} monthly means of carbon dioxide at Mauna Loa (Scripps, through vega-datasets)`);
console.log(`In ${stop - start} years it peaks ${summits.indices.length} times.`);
console.log(`Its spectrum has peaks at ${tones.join(', ')} cycles a year. carbon.svg has the spectrogram.`);
