import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { status } from '@numlet/base-native';
import { formatTime } from '@numlet/benchmark';
import { root } from '../lib/shell.ts';
import { drawChart } from './chart.ts';
import type { Family } from './family.ts';
import { type Job, SIZES } from './jobs.ts';
import type { Loading } from './loading.ts';
import type { Result } from './race.ts';
import { figure, isKernel, targetsTable } from './targets.ts';

export interface Report {
  results: Result[];
  loading: Loading[];
  versions: string[];
}

/** One result for the terminal: the first contestant's time, and each other's as a multiple of it. */
export function line({ job, times }: Result): string {
  const [[, first] = ['', NaN], ...others] = Object.entries(times);
  const label = `${job.path.split('/').slice(-2).join('/')}, ${job.layout}`.padEnd(40);
  return `${label}${String(job.n).padStart(9)}${formatTime(first).padStart(10)}  ${others.map(([name, ns]) => `${name} ${figure(ns / first)}`).join(', ')}`;
}

/** A loss is bold. */
function ratio(result: Result | undefined, peer: string, ours = 'native'): string {
  const value = (result?.times[peer] ?? NaN) / (result?.times[ours] ?? NaN);
  return Number.isNaN(value) ? '-' : value < 0.995 ? `**${figure(value)}**` : figure(value);
}

type Column = [heading: string, cell: (at: (n: number) => Result | undefined) => string];

function table(results: readonly Result[], filter: (job: Job) => boolean, columns: readonly Column[]): string {
  const rows = new Map<string, Result[]>();
  for (const result of results.filter(({ job }) => filter(job))) {
    const { name, path, family, layout } = result.job;
    const key = family === 'accumulator' || family === 'iterator' ? path : `${name}, ${layout}`;
    rows.set(key, [...(rows.get(key) ?? []), result]);
  }
  const body = [...rows].map(([key, row]) => [
    key,
    ...columns.map(([, cell]) => cell((n) => row.find(({ job }) => job.n === n))),
  ]);
  const head = ['Routine', ...columns.map(([heading]) => heading)];
  return [head, head.map(() => '---'), ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

function sections({ results, loading, versions }: Report): Record<string, string> {
  const power = (n: number): string => (n < 1e4 ? String(n) : `10^${Math.log10(n)}`);
  const bySize = (...peers: string[]): Column[] =>
    SIZES.map((n) => [power(n), (at) => peers.map((peer) => ratio(at(n), peer)).join(' / ')]);
  const time =
    (n: number, per = 1): Column[1] =>
    (at) =>
      formatTime((at(n)?.times.native ?? NaN) / per);
  return {
    summary: `${measuredOn(versions)}\n\n${targetsTable(results, loading)}`,
    kernels: table(results, isKernel, [
      ...bySize('stdlib', 'NumPy'),
      ['Time at 10^6', time(1e6)],
      ['One thread', (at) => ratio(at(1e6), 'NumPy', 'one thread')],
      ['JS only', (at) => ratio(at(1e6), 'stdlib', 'js')],
      ['numpy-ts', (at) => ratio(at(1e6), 'numpy-ts')],
      ['Limit', (at) => ratio(at(1e7), 'limit').replaceAll('*', '')],
    ]),
    moving: table(results, (job) => job.family === 'moving', [
      ...bySize('bottleneck', 'pandas'),
      ['Time at 10^6', time(1e6)],
    ]),
    streams: table(results, (job) => job.family === 'accumulator' || job.family === 'iterator', [
      ['Time for a value', time(1e4, 1e4)],
      ['stdlib', (at) => ratio(at(1e4), 'stdlib')],
    ]),
  };
}

/** A family's table. */
export function familyTable(results: readonly Result[], { columns }: Family): string {
  const head = ['Work', 'Time', ...columns.map(([heading]) => heading)];
  const body = results.map((result) => [
    `${result.job.name}, ${result.job.layout}`,
    formatTime(result.times.native),
    ...columns.map(([, peer, ours]) => ratio(result, peer, ours)),
  ]);
  return [head, head.map(() => '---'), ...body].map((cells) => `| ${cells.join(' | ')} |`).join('\n');
}

export function measuredOn(versions: readonly string[]): string {
  const machine = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${status().kernel} kernels, ${process.platform}-${process.arch}`;
  return `Measured on: ${machine}; ${versions.join(', ')}.`;
}

/** Replaces what stands between `<!-- name -->` and `<!-- end -->` in docs/performance.md, for the names given. */
export function fillSections(parts: Record<string, string>): void {
  const file = join(root, 'docs/performance.md');
  const fill = (old: string, name: string): string =>
    name in parts ? `<!-- ${name} -->\n${parts[name]}\n<!-- end -->` : old;
  writeFileSync(file, readFileSync(file, 'utf8').replace(/<!-- (\w+) -->\n.*?<!-- end -->/gs, fill));
}

export async function publish(report: Report): Promise<void> {
  fillSections(sections(report));
  writeFileSync(join(root, 'docs/performance.svg'), await drawChart(report.results));
}
