import { readFileSync } from 'node:fs';

/** The records of a JSON file in vega-datasets. */
export const readRecords = <Row>(name: string): Row[] =>
  JSON.parse(readFileSync(new URL(`../data/${name}`, import.meta.resolve('vega-datasets')), 'utf8'));
