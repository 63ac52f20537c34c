// docs/benchmarks.md holds every figure, in a section for each family.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { status } from '@numlet/base-native';
import { formatTime } from '@numlet/benchmark';
import { root } from '../lib/shell.ts';
import type { Family } from './family.ts';
import type { Result } from './jobs.ts';
import { cell, figure, table } from './table.ts';

const PAGE = join(root, 'docs/benchmarks.md');

const INTRODUCTION = `# Benchmarks

Each figure is how many times as fast numlet is as a peer, and a loss is bold. "Time" is that of one call of numlet's.
\`npm run compare -- --family <name> --write\` writes a section. [Performance](performance.md) has the summary and the method.`;

/** One result for the terminal: the first contestant's time, and each other's as a multiple of it. */
export function line({ job, times }: Result): string {
  const [[, first] = ['', NaN], ...others] = Object.entries(times);
  const label = `${job.path.split('/').slice(-2).join('/')}, ${job.layout}`.padEnd(40);
  return `${label}${String(job.n).padStart(11)}${formatTime(first).padStart(10)}  ${others.map(([name, ns]) => `${name} ${figure(ns / first)}`).join(', ')}`;
}

function measuredOn(versions: readonly string[]): string {
  const machine = `${cpus()[0].model.trim()}, ${availableParallelism()} cores, ${status().kernel} kernels, ${process.platform}-${process.arch}`;
  return `Measured on: ${machine}; ${versions.join(', ')}.`;
}

/** A family's paragraphs, but for its table from Chromium. */
export function paragraphsOf(family: Family, results: readonly Result[], versions: readonly string[]): string[] {
  const { columns, label = ({ name, layout }) => `${name}, ${layout}` } = family;
  const rows = results.map(({ job, times }) => [
    label(job),
    formatTime(times.native),
    ...columns.map(([, peer, ours]) => cell(times[peer] / times[ours])),
  ]);
  const wrong = results
    .filter(({ outvoted }) => outvoted.length > 0)
    .map(({ job, outvoted }) => `Not timed, for a wrong answer: ${outvoted.join(' and ')} on ${label(job)}.`);
  const peaks = results.filter(({ job }) => job.n === 1e7).map(({ extraBytes }) => extraBytes / 1e6);
  const memory = `At 10^7 elements no call raised the peak memory by more than ${Math.max(...peaks).toFixed(1)} MB.`;
  const grid = table(['Work', 'Time', ...columns.map(([heading]) => heading)], rows);
  return [measuredOn(versions), grid, family.more?.(results) ?? '', ...wrong, ...(peaks.length > 0 ? [memory] : [])];
}

/** The page's sections, by family. */
export function readSections(): Record<string, string> {
  const parts = existsSync(PAGE) ? readFileSync(PAGE, 'utf8').split(/^## /m).slice(1) : [];
  return Object.fromEntries(parts.map((part) => [part.split('\n', 1)[0], part.replace(/.*/, '').trim()]));
}

export function writeSection(name: string, paragraphs: readonly string[]): void {
  const sections = Object.entries({ ...readSections(), [name]: paragraphs.filter(Boolean).join('\n\n') }).sort();
  writeFileSync(PAGE, `${[INTRODUCTION, ...sections.map(([key, text]) => `## ${key}\n\n${text}`)].join('\n\n')}\n`);
}
