// Two groups, and a stream: are flights from Chicago later than those from Dallas?
// Data: on-time performance in early 2001, from the US Bureau of Transportation Statistics, as published in vega-datasets.
import { incrsketch, mannWhitney, quantile, ttest2 } from 'numlet/stats';
import { readData } from './support/data.mjs';

const flights = JSON.parse(readData('flights-20k.json'));
const delaysFrom = (airport) => flights.filter(({ origin }) => origin === airport).map(({ delay }) => delay);
const [chicago, dallas] = [delaysFrom('ORD'), delaysFrom('DFW')];

// Delays have a long tail, so the ranks check what the means say.
export const byMeans = ttest2(chicago, dallas);
export const byRanks = mannWhitney(chicago, dallas);
console.log(byMeans.print());
console.log(byRanks.print());

// A sketch takes one value at a time, in bounded memory. Its checkpoint is JSON, which another process could resume.
const delays = flights.map(({ delay }) => delay);
const before = incrsketch({ relativeError: 0.01 });
for (const delay of delays.slice(0, 10_000)) before(delay);
const checkpoint = JSON.stringify(before);

const after = incrsketch.fromJSON(JSON.parse(checkpoint));
for (const delay of delays.slice(10_000)) after(delay);

export const [streamed, exact] = [after.quantile(0.95), quantile(delays, 0.95)];
console.log(`The 95th percentile of ${after.count} delays is ${exact} minutes.`);
console.log(`Streamed through a checkpoint of ${checkpoint.length} bytes, it is ${streamed}.`);
