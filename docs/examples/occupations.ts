// Histories as points: find those that are most alike, describe each by three numbers, and group them into eras.
// Data: occupations in the US censuses of 1850 to 2000, from IPUMS USA (version 6.0), as published in vega-datasets.

import { norm } from 'numlet/linalg';
import { divide } from 'numlet/math';
import { kmeans, nearest, pca } from 'numlet/ml';
import { array, reshape, slice } from 'numlet/ndarray';
import { argmax, sum } from 'numlet/stats';
import { readData } from './support/data.mjs';

// The rows are in order of occupation, sex and year. `perc` is a share of that year's workers.
const rows: { job: string; year: number; perc: number }[] = JSON.parse(readData('jobs.json'));
const jobs = [...new Set(rows.map((row) => row.job))];
const years = [...new Set(rows.map((row) => row.year))];
const bySex = array(
  rows.map((row) => row.perc),
  { shape: [jobs.length, 2, years.length], dtype: 'float64' },
);
const shares = sum(bySex, { dim: 1 });

// At length 1, a history keeps its shape and loses its size.
const histories = divide(shares, reshape(norm(shares, { dims: [1] }), [jobs.length, 1]));

// Search. The first that is found is the query itself.
const search = nearest.factory(shares, { metric: 'cosine' });
export const alike = search(slice(shares, jobs.indexOf('Blacksmith'), null), 4);

// Reduce.
export const model = pca(histories, 3);
const scores = model.transform(histories);

// Cluster, and describe each cluster by the year of its peak and by the occupation nearest its center.
export const { centers, sizes, inertia } = kmeans(scores, 4, { seed: 1, restarts: 50 });
const peaks = argmax(model.inverse(centers), { dim: 1 });
const typical = nearest(scores, centers, 1).indices;
export const eras = sizes
  .map((size, c) => ({ peak: years[peaks.get(c)], size, typical: typical.get(c, 0) }))
  .sort((a, b) => a.peak - b.peak);

const names = Array.from(alike.indices, (i) => jobs[i]);
console.log(`${jobs.length} occupations in ${years.length} US censuses (IPUMS USA, through vega-datasets)`);
console.log(`Most like ${names[0]}: ${names.slice(1).join(', ')}.`);
console.log(model.print({ digits: 3 }));
console.log(eras.map((era) => `${era.size} peak near ${era.peak}, such as ${jobs[era.typical]}.`).join('\n'));
