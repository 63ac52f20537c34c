// Reads the tables that tools/tables/probability writes, for the tests and for tools/accuracy.ts.
import type { Test } from './backends.ts';

export type Kind = 'ordinary' | 'hard';
export type Table = Record<string, Record<Kind, number[][]>>;

/** The relative errors that are promised. */
export const BOUNDS: Readonly<Record<Kind, number>> = { ordinary: 1e-13, hard: 1e-11 };

export interface Case {
  /** A special function, or a distribution's, such as `gamma/cdf`. */
  routine: string;
  /** The method that is called, or for the incomplete functions what their flags ask for; `''` for the plain call. */
  variant: '' | 'log' | 'upper' | 'unregularized';
  kind: Kind;
  args: (number | boolean)[];
  expected: number;
  /** An error counts in proportion to this. */
  scale: number;
}

type Call = [routine: string, variant: Case['variant'], args: Case['args'], expected: number, floor?: number];

function functionCalls(name: string, row: number[]): Call[] {
  if (!name.endsWith('inc')) return [[name, '', row.slice(0, -1), row[row.length - 1], name === 'betaln' ? 1 : 0]];
  const args = row.slice(0, -5);
  const [lower, upper, root, lowerPart, upperPart] = row.slice(-5);
  return [
    [name, '', args, lower],
    [name, 'upper', [...args, true, true], upper],
    [name, 'unregularized', [...args, false], lowerPart],
    [name, 'unregularized', [...args, false, true], upperPart],
    [`${name}inv`, upper < lower ? 'upper' : '', [Math.min(lower, upper), ...args.slice(1), upper < lower], root],
  ];
}

/** The table of a discrete distribution has only whole quantiles. */
const isDiscrete = (rows: number[][]): boolean => rows.every((row) => Number.isInteger(row.at(-1)));

function distributionCalls(name: string, row: number[], rows: number[][]): Call[] {
  const args = row.slice(0, -7);
  const [density, lnDensity, lower, upper, lnLower, p, quantile] = row.slice(-7);
  const pdf = `${name}/${isDiscrete(rows) ? 'pmf' : 'pdf'}`;
  const calls: Call[] = [
    [pdf, '', args, density],
    [pdf, 'log', args, lnDensity, 1],
    [`${name}/cdf`, '', args, lower],
    [`${name}/cdf`, 'upper', args, upper],
    [`${name}/cdf`, 'log', args, lnLower],
  ];
  const floor = name === 'normal' ? Math.abs(args[1]) : isDiscrete(rows) ? 1 : 0;
  if (p > 1e-300)
    calls.push([`${name}/quantile`, upper < lower ? 'upper' : '', [p, ...args.slice(1)], quantile, floor]);
  return calls;
}

function casesOf(table: Table, callsOf: typeof distributionCalls): Case[] {
  const all = Object.entries(table).flatMap(([name, kinds]) =>
    (['ordinary', 'hard'] as const).flatMap((kind) =>
      kinds[kind]
        .flatMap((row) => callsOf(name, row, kinds.ordinary))
        .map(([routine, variant, args, expected, floor = 0]) => {
          return { routine, variant, kind, args, expected, scale: Math.max(Math.abs(expected), floor) };
        }),
    ),
  );
  return all.filter(({ scale }) => scale > 1e-300 && scale < 1e305);
}

export const functionCases = (table: Table): Case[] => casesOf(table, functionCalls);
export const distributionCases = (table: Table): Case[] => casesOf(table, distributionCalls);

type Numeric = (...args: Case['args']) => number;

/** Calls one of our routines as a case asks. */
export function answer(routine: unknown, { variant, args }: Case): number {
  const f = routine as Numeric & Partial<Record<string, Numeric>>;
  return (f[variant] ?? f)(...args);
}

/** Infinity for a result that is no finite number. */
export function errorOf(actual: number | null, { expected, scale }: Case): number {
  return Number.isFinite(actual) ? Math.abs((actual as number) - expected) / scale : Infinity;
}

/** Asserts the promised bounds on the cases of one routine. */
export function checkCases(t: Test, name: string, routine: unknown, cases: readonly Case[]): void {
  const own = cases.filter((item) => item.routine === name);
  const wrong = own.filter((item) => errorOf(answer(routine, item), item) > BOUNDS[item.kind]);
  t.ok(own.length >= 30, `${name} has cases`);
  t.deepEqual(
    wrong.map((item) => `${item.variant}(${item.args}) is ${answer(routine, item)}, not ${item.expected}`),
    [],
  );
}
