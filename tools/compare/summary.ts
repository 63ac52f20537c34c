// Derives the tables and the chart of docs/performance.md from docs/benchmarks.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../lib/shell.ts';
import { drawChart, type Point } from './chart.ts';
import { FAMILIES } from './registry.ts';
import { readSections } from './report.ts';
import { cell, isLoss, ratioIn, table, tablesIn } from './table.ts';

function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[sorted.length >> 1] + sorted[(sorted.length - 1) >> 1]) / 2;
}

const worstOf = (points: readonly Point[]): Point => points.reduce((a, b) => (b.ratio < a.ratio ? b : a));

function summarise(points: readonly Point[]): string[] {
  const ratios = points.map(({ ratio }) => ratio);
  const { ratio, work } = worstOf(points);
  return [cell(median(ratios)), `${cell(ratio)}: ${work}`, `${ratios.filter(isLoss).length} of ${ratios.length}`];
}

export async function writeSummary(): Promise<void> {
  const inNode: Point[][] = [];
  const inBrowser: string[][] = [];
  for (const [family, text] of Object.entries(readSections()).filter(([name]) => name in FAMILIES)) {
    const [[head, ...rows], [, ...races] = []] = tablesIn(text);
    for (const peer of FAMILIES[family].summary ?? [head[2]]) {
      const points = rows.map((row) => ({ family, peer, work: row[0], ratio: ratioIn(row[head.indexOf(peer)]) }));
      inNode.push(points.filter(({ ratio }) => ratio > 0));
    }
    for (const peer of new Set(races.map((race) => race[1]))) {
      const points = races
        .filter((race) => race[1] === peer)
        .map(([work, , ratio]) => ({ family, peer, work, ratio: ratioIn(ratio) }));
      inBrowser.push([family, peer, ...summarise(points)]);
    }
  }
  const head = ['Family', 'Peer', 'Median', 'Worst', 'Losses'];
  const rows = inNode.map((points) => [points[0].family, points[0].peer, ...summarise(points)]);
  const linked = (body: string[][]): string[][] =>
    body.map(([family, ...rest], i) => [
      family === body[i - 1]?.[0] ? '' : `[${family}](benchmarks.md#${family})`,
      ...rest,
    ]);
  const parts: Record<string, string> = { node: table(head, linked(rows)), browser: table(head, linked(inBrowser)) };
  const file = join(root, 'docs/performance.md');
  const fill = (_: string, name: string): string => `<!-- ${name} -->\n\n${parts[name]}\n\n<!-- end -->`;
  writeFileSync(file, readFileSync(file, 'utf8').replace(/<!-- (\w+) -->\n.*?<!-- end -->/gs, fill));
  writeFileSync(join(root, 'docs/performance.svg'), await drawChart(inNode.flat()));
}
