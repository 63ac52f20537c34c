import { writeFileSync } from 'node:fs';
import { parse, View } from 'vega';
import { compile } from 'vega-lite';

const axis = (field, title) => ({ field, title, type: 'quantitative' });

/** Draws the points of strikes.mjs with their fitted line, and its histogram, as SVG. */
export async function writePlots(file, { x, y, fit, counts, edges }) {
  const points = Array.from(x, (speed, i) => ({ speed, cost: y.get(i), fit: fit.get(i) }));
  const bars = Array.from(counts, (count, i) => ({ count, from: edges[i], to: edges[i + 1] }));
  const cost = 'log10 of the cost in dollars';
  const scatter = {
    title: 'Cost and speed',
    data: { values: points },
    encoding: { x: axis('speed', 'speed in knots') },
    layer: [
      { mark: 'circle', encoding: { y: axis('cost', cost) } },
      { mark: { type: 'line', color: 'firebrick' }, encoding: { y: axis('fit', cost) } },
    ],
  };
  const histogram = {
    title: 'Costs',
    data: { values: bars },
    mark: 'bar',
    encoding: { x: { ...axis('from', cost), bin: 'binned' }, x2: { field: 'to' }, y: axis('count', 'reports') },
  };
  const { spec } = compile({ background: 'white', hconcat: [scatter, histogram] });
  writeFileSync(file, await new View(parse(spec), { renderer: 'none' }).toSVG());
}
