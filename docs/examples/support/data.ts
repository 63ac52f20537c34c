import { readFileSync } from 'node:fs';
import { csvParse } from 'd3-dsv';

/** Reads a CSV file of vega-datasets, and gives its columns by name. An empty cell is NaN. */
export function readColumns(file: string): (name: string) => Float64Array {
  const path = new URL(`../../../node_modules/vega-datasets/data/${file}`, import.meta.url);
  const rows = csvParse(readFileSync(path, 'utf8'));
  return (name) => Float64Array.from(rows, (row) => (row[name] ? Number(row[name]) : NaN));
}
