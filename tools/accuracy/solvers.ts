// The solvers and SciPy's, each with its defaults, on the very same functions.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { pathToFileURL } from 'node:url';
import { table } from '../compare/table.ts';
import { readJson, root } from '../lib/shell.ts';

type Fn = (...args: never[]) => unknown;
type SciPy = <T>(f: Fn | null, ...request: unknown[]) => Promise<T | null>;
type Row = [work: string, ours: string | number, theirs: string | number];

interface NistSet {
  model: string;
  starts: number[][];
  certified: number[];
  certifiedStdErrors: number[];
  x: never[];
  y: number[];
}

/** These are loaded once they are built. */
const load = async (path: string) => (await import(`@numlet/${path.replace('/', '-')}`)).default;
const problemsOf = (path: string) => import(pathToFileURL(join(root, 'packages', path, 'test/problems.ts')).href);

const LAX = { strict: false };
const share = (flags: readonly boolean[]): string => `${flags.filter(Boolean).length} of ${flags.length}`;
const total = (values: readonly number[]): number => values.reduce((a, b) => a + b, 0);

/** The fewest right digits among some values, of the 11 that NIST certifies. */
function digitsOf(found: readonly number[] | undefined, right: readonly number[]): number {
  return Math.min(
    11,
    ...right.map((value, j) => Math.max(0, -Math.log10(Math.abs((found?.[j] ?? NaN) / value - 1))) || 0),
  );
}

async function fits(scipy: SciPy, file: string): Promise<Row[]> {
  const curveFit = await load('optimize/curve-fit');
  const rows: Row[] = [];
  for (const [units, up] of [
    ['', 1],
    [', y times 1e12 and parameters times 1e-12 and 1e12 in turn', 1e12],
  ] as const) {
    const scores: number[][][] = [[], []];
    for (const [name, set] of Object.entries(readJson<{ sets: Record<string, NistSet> }>(file).sets)) {
      const scaled = (values: readonly number[], way = 1): number[] =>
        values.map((value, j) => value * up ** (j % 2 ? way : -way));
      const model = new Function('x', 'b', `return ${set.model}`);
      const f = (x: never, params: number[]): number => up * model(x, scaled(params, -1));
      const y = set.y.map((value) => up * value);
      for (const start of set.starts.map((values) => scaled(values))) {
        const ours = curveFit(f, set.x, y, start, LAX);
        const theirs = await scipy<number[][]>(
          (params: number[]) => set.x.map((x) => f(x, params)),
          'curveFit',
          y,
          start,
        );
        for (const [k, found] of [ours.converged ? [ours.params, ours.stderr] : null, theirs].entries())
          scores[k].push([
            digitsOf(found?.[0], scaled(set.certified)),
            digitsOf(found?.[1], scaled(set.certifiedStdErrors)),
          ]);
        const [params, errors] = scores[0].at(-1) as number[];
        if (params < 6 || errors < 4)
          console.log(
            `${name}: ${params.toFixed(1)} digits, and ${errors.toFixed(1)} of the errors ${ours.message ?? ''}`,
          );
      }
    }
    const row = (work: string, cell: (list: number[][]) => string): Row => [work, cell(scores[0]), cell(scores[1])];
    rows.push(
      row(`curve-fit: NIST's fits to six digits${units}`, (list) => share(list.map(([digits]) => digits >= 6))),
      row('their mean digits', (list) => (total(list.map(([digits]) => digits)) / list.length).toFixed(1)),
      row('their standard errors to four digits', (list) => share(list.map(([, digits]) => digits >= 4))),
    );
  }
  return rows;
}

async function roots(scipy: SciPy): Promise<Row[]> {
  const [solve, { PROBLEMS }] = await Promise.all([load('optimize/root'), problemsOf('optimize/root')]);
  let [ours, theirs] = [0, 0];
  for (const [f, bracket] of PROBLEMS) {
    ours += solve(f, bracket).evaluations;
    theirs += (await scipy<number>(f, 'root', ...bracket)) ?? NaN;
  }
  return [[`root: evaluations on ${PROBLEMS.length} problems, with brentq at its tightest`, ours, theirs]];
}

async function minima(scipy: SciPy): Promise<Row[]> {
  const [minimize, { PROBLEMS, sumOfSquares, isSolved }] = await Promise.all([
    load('optimize/minimize'),
    problemsOf('optimize/minimize'),
  ]);
  const solved: boolean[][] = [[], []];
  const calls = [0, 0];
  for (const [residuals, start, least] of Object.values<[Fn, number[], number[]]>(PROBLEMS)) {
    const counted = (k: number) => (x: number[]) => (calls[k]++ >= 0 ? sumOfSquares(residuals)(x) : NaN);
    const { value, converged } = minimize(counted(0), start, LAX);
    solved[0].push(converged && isSolved(value, least));
    solved[1].push(isSolved((await scipy(counted(1), 'minimize', start)) ?? NaN, least));
  }
  return [
    ['minimize: problems solved, beside BFGS', share(solved[0]), share(solved[1])],
    ['their evaluations', calls[0], calls[1]],
  ];
}

async function integrals(scipy: SciPy): Promise<Row[]> {
  const quad = await load('integrate/quad');
  const cases = readJson<[string, string, string, string, number][]>(
    join(root, 'packages/integrate/quad/test/fixtures/integrals.json'),
  );
  const marks: string[][] = [[], []];
  const calls = [0, 0];
  for (const [, text, a, b, right] of cases) {
    const f = (await load('math/formula'))(text);
    const counted = (k: number) => (x: number) => (calls[k]++ >= 0 ? f({ x }) : NaN);
    const before = calls[0];
    const { value, error, converged } = quad(counted(0), Number(a), Number(b), LAX);
    if (!converged) calls[0] = before;
    const theirs = (await scipy<[number, number, boolean]>(counted(1), 'quad', a, b)) ?? [NaN, NaN, false];
    for (const [k, [found, claimed, isSure]] of (
      [[value, error, converged], theirs] as [number, number, boolean][]
    ).entries()) {
      const miss = Math.abs(found - right);
      marks[k].push(
        !isSure ? 'failed' : miss > claimed ? 'wrong' : miss <= 1e-8 * (Math.abs(right) || 1) ? 'right' : 'rough',
      );
    }
  }
  const row = (work: string, mark: string): Row => [
    work,
    ...(marks.map((list) => share(list.map((other) => other === mark))) as [string, string]),
  ];
  return [
    row('quad: integrals right to eight digits, within the stated error', 'right'),
    row('said to have failed', 'failed'),
    row('beyond the stated error, with no warning', 'wrong'),
    ['their evaluations, without those of our failures', calls[0], calls[1]],
  ];
}

async function orbits(scipy: SciPy): Promise<Row[]> {
  const [ode, { PROBLEMS, errorOf }] = await Promise.all([load('integrate/ode'), problemsOf('integrate/ode')]);
  const rows: Row[] = [];
  for (const [name, { f, span, y0, end, method }] of Object.entries<{
    f: Fn;
    span: number[];
    y0: number[];
    end: number[];
    method: string;
  }>(PROBLEMS)) {
    const theirs = await scipy(f, 'ode', span, y0, method === 'stiff');
    const errors = [ode(f, span, y0, { method }).at(span[1]), theirs ?? []].map((found) =>
      errorOf(found, end).toExponential(0),
    );
    rows.push([`ode: error at the end. ${name}`, errors[0], errors[1]]);
  }
  return rows;
}

/** The table for docs/accuracy.md. `nist` is the file of NIST's problems, without which their rows are left out. */
export async function compareSolvers(nist?: string): Promise<string> {
  const python = spawn('python3', [join(root, 'tools/accuracy/solvers_scipy.py')], {
    stdio: ['pipe', 'pipe', 'inherit'],
  });
  const lines = createInterface(python.stdout)[Symbol.asyncIterator]();
  const textOf = (value: unknown): string => (Array.isArray(value) ? `[${value.map(textOf)}]` : String(value));
  const scipy: SciPy = async (f, ...request) => {
    python.stdin.write(`${JSON.stringify(request)}\n`);
    for (;;) {
      const { args, result } = JSON.parse((await lines.next()).value);
      if (!args) return result;
      python.stdin.write(`${textOf(f?.(...(args as never[])))}\n`);
    }
  };
  try {
    const rows = nist ? await fits(scipy, nist) : [];
    for (const family of [roots, minima, integrals, orbits]) rows.push(...(await family(scipy)));
    return table(
      ['Problems', 'numlet', `SciPy ${await scipy(null, 'version')}`],
      rows.map((row) => row.map(String)),
    );
  } finally {
    python.stdin.end();
  }
}
