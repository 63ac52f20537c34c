import { readFileSync } from 'node:fs';
import { csvParse } from 'd3-dsv';

type Row = Record<string, string | number | null | undefined>;

function readRows(file: string): readonly Row[] {
  const text = readFileSync(new URL(`../../../node_modules/vega-datasets/data/${file}`, import.meta.url), 'utf8');
  return file.endsWith('.json') ? JSON.parse(text) : csvParse(text);
}

/** Reads a CSV or JSON table of vega-datasets, and gives its columns by name. An empty cell is NaN. */
export function readColumns(file: string): (name: string) => Float64Array {
  const rows = readRows(file);
  return (name) => Float64Array.from(rows, (row) => Number.parseFloat(String(row[name])));
}
