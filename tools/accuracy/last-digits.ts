// The errors in ulps of the scalar functions on ordinary arguments, beside stdlib's.
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { table } from '../compare/table.ts';
import { nameOf } from '../lib/packages.ts';
import { readJson, root, run } from '../lib/shell.ts';
import { stdlib } from '../stdlib/peer.ts';

type Scalar = (...args: number[]) => number | number[];

const POINTS = 4000;

/** A row ends in the exact value, as the sum of two doubles. `part` picks one result of several. */
export function errorsOf(f: Scalar, rows: readonly number[][], part: number): number[] {
  return rows.map((row) => {
    const [high, low] = row.slice(-2);
    const error = Math.abs([f(...row.slice(0, -2))].flat()[part] - high - low);
    return error && error / 2 ** (Math.floor(Math.log2(Math.abs(high))) - 52);
  });
}

export const meanOf = (errors: readonly number[]): number => errors.reduce((a, b) => a + b) / errors.length;
const show = (ulps: number): string => ulps.toFixed(ulps < 9.995 ? 2 : 0);

/** The table, and the functions whose mean error is neither under an ulp nor within twice stdlib's. */
export async function compareLastDigits(seed: string): Promise<{ text: string; short: string[] }> {
  const dir = join(root, '.cache/accuracy');
  mkdirSync(dir, { recursive: true });
  run('python3', ['tools/accuracy/last_digits.py', String(POINTS), seed, join(dir, 'last-digits.json')]);
  const body: string[][] = [];
  const short: string[] = [];
  for (const [key, rows] of Object.entries(readJson<Record<string, number[][]>>(join(dir, 'last-digits.json')))) {
    const [name, part] = key.split(' ');
    const path = `math/base/special/${name}`;
    const both: Scalar[] = [(await import(nameOf(path))).default, stdlib(path)];
    const [ours, theirs] = both.map((f) => errorsOf(f, rows, Number(part ?? 0)));
    const [own, other] = [ours, theirs].map(meanOf);
    const closer = (a: number[], b: number[]): string =>
      `${((100 * a.filter((error, i) => error < b[i]).length) / a.length).toFixed(0)}%`;
    body.push([
      part ? `${name}[${part}]` : name,
      own > other && show(own) !== show(other) ? `**${show(own)}**` : show(own),
      show(other),
      ...[ours, theirs].map((errors) => show(Math.max(...errors))),
      closer(ours, theirs),
      closer(theirs, ours),
    ]);
    if (!(own < 1 || own <= 2 * other)) short.push(name);
  }
  const head = ['Function', 'Mean', "stdlib's", 'Worst', "stdlib's", 'Ours closer', "stdlib's closer"];
  return { text: table(head, body), short };
}
