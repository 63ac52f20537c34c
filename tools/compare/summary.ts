// Derives the README's figures, and the tables and the chart of docs/performance.md, from every figure in docs/benchmarks.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { root } from '../lib/shell.ts';
import { drawChart, type Point } from './chart.ts';
import { LARGER } from './families/jobs.ts';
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

/** A column against one of these compares numlet with itself, or with the speed of memory. */
const NO_PEERS = ['native', 'one thread', 'js', 'wasm', 'limit'];

/** A family's figures in Node, a list for each column. */
function columnsOf(family: string, [head, ...rows]: string[][]): Point[][] {
  const columns = head
    .slice(2)
    .map((peer, i) => rows.map((row) => ({ family, peer, work: row[0], ratio: ratioIn(row[i + 2]) })));
  return columns.map((points) => points.filter(({ ratio }) => ratio > 0)).filter((points) => points.length > 0);
}

/** Those in Chromium, a list for each peer with WebAssembly, and one without. */
function racesOf(family: string, [, ...races]: string[][]): Point[][] {
  return [...new Set(races.map((race) => race[1]))].flatMap((name) =>
    [name, `${name}, our JavaScript`].map((peer, i) =>
      races
        .filter((race) => race[1] === name)
        .map((race) => ({ family, peer, work: race[0], ratio: ratioIn(race[i + 2]) })),
    ),
  );
}

function summaryTable(lists: readonly Point[][]): string {
  const rows = lists.map((points, i) => {
    const { family, peer } = points[0];
    return [
      family === lists[i - 1]?.[0].family ? '' : `[${family}](benchmarks.md#${family})`,
      peer,
      ...summarise(points),
    ];
  });
  return table(['Family', 'Against', 'Median', 'Worst', 'Losses'], rows);
}

/** The jobs, and then all the figures in a sentence. */
function headline(jobs: readonly Point[], all: readonly Point[]): string {
  const rows = jobs.map(({ work, ratio }) => [work, cell(ratio)]);
  const medianOf = (points: readonly Point[]): string => cell(median(points.map(({ ratio }) => ratio)));
  const { ratio, work, peer } = worstOf(all);
  const losses = all.filter((point) => isLoss(point.ratio)).length;
  return `${table(['Whole job', 'Times as fast as Python'], [...rows, ['The median', medianOf(jobs)]])}

Of all ${all.length} figures against other libraries in Node, the median is ${medianOf(all)}, and ${losses} are losses. The worst is
${cell(ratio)}: ${work} (${peer}).`;
}

/** Replaces what stands between each `<!-- name -->` and its `<!-- end -->`. */
function fill(page: string, parts: Record<string, string>): void {
  const file = join(root, page);
  const filled = (_: string, name: string): string => `<!-- ${name} -->\n\n${parts[name]}\n\n<!-- end -->`;
  writeFileSync(file, readFileSync(file, 'utf8').replace(/<!-- (\w+) -->\n.*?<!-- end -->/gs, filled));
}

export async function writeSummary(): Promise<void> {
  const inNode: Point[][] = [];
  const inBrowser: Point[][] = [];
  for (const [family, text] of Object.entries(readSections()).filter(([name]) => name in FAMILIES)) {
    const tables = tablesIn(text);
    inNode.push(...columnsOf(family, tables[0]));
    inBrowser.push(...racesOf(family, tables.find(([head]) => head[0].startsWith('In Chromium')) ?? []));
  }
  const isOfPeer = ({ family, peer }: Point): boolean =>
    !FAMILIES[family].columns.some(([heading, name]) => heading === peer && NO_PEERS.includes(name));
  const ofPeers = inNode.flat().filter(isOfPeer);
  const jobs = inNode.find(([{ family }]) => family === 'jobs')?.filter(({ work }) => !work.endsWith(LARGER));
  fill('docs/performance.md', { node: summaryTable(inNode), browser: summaryTable(inBrowser) });
  if (jobs) fill('README.md', { speed: headline(jobs, ofPeers) });
  writeFileSync(join(root, 'docs/performance.svg'), await drawChart(ofPeers));
}
