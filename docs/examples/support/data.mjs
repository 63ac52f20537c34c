import { readFileSync } from 'node:fs';

/** The text of a file in vega-datasets. */
export const readData = (name) =>
  readFileSync(new URL(`../data/${name}`, import.meta.resolve('vega-datasets')), 'utf8');
