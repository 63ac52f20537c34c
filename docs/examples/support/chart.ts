import { writeFileSync } from 'node:fs';
import { parse, View } from 'vega';
import { compile, type TopLevelSpec } from 'vega-lite';

export const axis = (field: string, title: string) => ({ field, title, type: 'quantitative' }) as const;

/** Draws a chart of Vega-Lite's as SVG. */
export async function writeChart(file: string, chart: TopLevelSpec): Promise<void> {
  const { spec } = compile({ background: 'white', ...chart });
  writeFileSync(file, await new View(parse(spec), { renderer: 'none' }).toSVG());
}
