import { parse, View } from 'vega';
import { compile, type TopLevelSpec } from 'vega-lite';

export type ChartSpec = TopLevelSpec;

/** Renders a Vega-Lite chart as SVG, with no browser. Its white background keeps it legible on a dark page. */
export async function renderChart(spec: ChartSpec): Promise<string> {
  const view = new View(parse(compile({ background: 'white', ...spec }).spec), { renderer: 'none' });
  try {
    const svg = await view.toSVG();
    // Three decimals are finer than any screen, and keep the last bits of a coordinate out of diffs.
    return `${svg.replace(/"[^"<>]*"(?=[^<>]*>)/g, (value) => value.replace(/(\.\d{3})\d+\b/g, '$1'))}\n`;
  } finally {
    view.finalize();
  }
}
