// npm run plots: draws each waveform from its package's own output, into that package's docs/plot.svg.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildPackages } from './build.ts';
import { type ChartSpec, renderChart } from './lib/chart.ts';
import { selectPackages } from './lib/packages.ts';

const PERIOD = 16;
const COLOUR = '#2b6cb0';

/** A stem for each sample. Infinity is an arrow to the top of an axis that has no scale. */
function stems(title: string, samples: readonly number[]): ChartSpec {
  const finite = samples.every(Number.isFinite);
  const values = samples.map((y, i) => ({
    i,
    y: y === Infinity ? 1 : y,
    shape: y === Infinity ? 'triangle-up' : 'circle',
  }));
  const ticks = Array.from({ length: 5 }, (_, i) => (i * PERIOD) / 2);
  return {
    title: { text: title, fontSize: 12, fontWeight: 'normal', offset: 10 },
    description: title,
    width: 400,
    height: 100,
    data: { values },
    config: { view: { stroke: null }, mark: { aria: false } },
    encoding: {
      x: {
        field: 'i',
        type: 'quantitative',
        title: 'sample',
        scale: { nice: false, padding: 10 },
        axis: { values: ticks, grid: false },
      },
      y: {
        field: 'y',
        type: 'quantitative',
        title: null,
        scale: { nice: false, padding: 8 },
        axis: { values: [-1, 0, 1], labelExpr: finite ? 'datum.value' : "datum.value ? '∞' : 0" },
      },
    },
    layer: [
      { mark: { type: 'rule', color: COLOUR }, encoding: { y2: { datum: 0 } } },
      {
        mark: { type: 'point', color: COLOUR, filled: true, opacity: 1, size: finite ? 30 : 45 },
        encoding: { shape: { field: 'shape', type: 'nominal', scale: null } },
      },
    ],
  };
}

export default async function plots(): Promise<void> {
  const packages = selectPackages(['simulate/iter']);
  await buildPackages(packages, []);
  for (const pkg of packages) {
    const wave: (options: object) => Iterable<number> = (await import(pkg.name)).default;
    // By default a pulse would look just like a square wave.
    const options = { period: PERIOD, ...(pkg.path.endsWith('/pulse') && { duration: PERIOD / 4 }) };
    const title = Object.entries(options)
      .map(([name, value]) => `${name} ${value}`)
      .join(', ');
    const svg = await renderChart(stems(`${wave.name}: ${title}`, [...wave({ ...options, iter: 2 * PERIOD + 1 })]));
    mkdirSync(join(pkg.dir, 'docs'), { recursive: true });
    writeFileSync(join(pkg.dir, 'docs/plot.svg'), svg);
    console.log(`${pkg.folder}/docs/plot.svg`);
  }
}
