import { writeFileSync } from 'node:fs';
import { parse, View } from 'vega';
import { compile } from 'vega-lite';

/** Draws the mean delays of flights.ts, by airport and month, as SVG. */
export async function writeDelays(file: string, values: object[]) {
  const { spec } = compile({
    title: 'Mean delay by airport and month',
    background: 'white',
    data: { values },
    mark: 'bar',
    encoding: {
      x: { field: 'origin', type: 'nominal', title: 'airport' },
      xOffset: { field: 'month', type: 'nominal' },
      y: { field: 'mean', type: 'quantitative', title: 'minutes' },
      color: { field: 'month', type: 'nominal' },
    },
  });
  writeFileSync(file, await new View(parse(spec), { renderer: 'none' }).toSVG());
}
