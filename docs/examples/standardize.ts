// Standardises the columns of a table with gaps. In NumPy: (x - np.nanmean(x, 0)) / np.sqrt(np.nanvar(x, 0, ddof=1))
//   node --import tsx docs/examples/standardize.ts
// Data: the Palmer penguins, collected by Kristen Gorman and the Palmer Station Antarctica LTER (CC0), as published
// in vega-datasets.
import { fileURLToPath } from 'node:url';
import divide from '@numlet/math-ops-divide';
import subtract from '@numlet/math-ops-subtract';
import sqrt from '@numlet/math-special-sqrt';
import array from '@numlet/ndarray-array';
import transpose from '@numlet/ndarray-transpose';
import nanmean from '@numlet/stats-nanmean';
import nanvariance from '@numlet/stats-nanvariance';
import { readColumns } from './support/data.ts';

const names = ['Beak Length (mm)', 'Beak Depth (mm)', 'Flipper Length (mm)', 'Body Mass (g)'];
export const x = transpose(array(names.map(readColumns('penguins.json'))));

export const z = divide(subtract(x, nanmean(x, { dims: [0] })), sqrt(nanvariance(x, { dims: [0] })));

if (process.argv[1] === fileURLToPath(import.meta.url)) console.log(z);
