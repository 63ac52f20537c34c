// A table with keys: summarise flights by airport and month, cross-tabulate the late ones, and compare two airports.
// Data: on-time performance in early 2001, from the US Bureau of Transportation Statistics, as published in vega-datasets.
import { writeFileSync } from 'node:fs';
import { greater } from 'numlet/math';
import { chi2test, crosstab, describe, groupBy, groupedMean, groupedQuantile, mannWhitney, ttest2 } from 'numlet/stats';
import { readData } from './support/data.mjs';
import { writeDelays } from './support/delays.ts';

interface Flight {
  date: string;
  origin: string;
  delay: number;
  distance: number;
}

const all: Flight[] = JSON.parse(readData('flights-20k.json'));
export const overview = describe(all);
console.log(overview.print());

// The airports that most of the flights leave from.
const airports = groupBy(all.map((flight) => flight.origin));
const busy = new Set(airports.keys.filter((_, k) => airports.counts[k] >= 500));
const flights = all.filter((flight) => busy.has(flight.origin));

const origin = flights.map((flight) => flight.origin);
const month = flights.map((flight) => flight.date.slice(0, 7));
const delay = flights.map((flight) => flight.delay);

const groups = groupBy({ origin, month });
const means = groupedMean(delay, groups);
const worst = groupedQuantile(delay, groups, 0.95);
export const summary = groups.counts.map((count, k) => ({
  origin: groups.keys.origin[k],
  month: groups.keys.month[k],
  count,
  mean: means[k],
  p95: worst[k],
}));

// Does the share of flights that are over a quarter of an hour late depend on the airport?
export const late = crosstab(origin, greater(delay, 15));
export const independence = chi2test(late.counts);
console.log(late.print());
console.log(independence.print());

// Are flights from Chicago later than those from Dallas? Delays have a long tail, so the ranks check what the means say.
const delaysFrom = (airport: string) => delay.filter((_, i) => origin[i] === airport);
export const byMeans = ttest2(delaysFrom('ORD'), delaysFrom('DFW'));
export const byRanks = mannWhitney(delaysFrom('ORD'), delaysFrom('DFW'));
console.log(byMeans.print());
console.log(byRanks.print());

writeFileSync('flights.json', JSON.stringify({ overview, summary, late }));
await writeDelays('flights.svg', summary);
console.log(`flights.json and flights.svg have the ${groups.size} pairs of airport and month.`);
