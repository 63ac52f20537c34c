import cholesky from '@numlet/linalg-cholesky';
import eigh from '@numlet/linalg-eigh';
import lstsq from '@numlet/linalg-lstsq';
import qr from '@numlet/linalg-qr';
import solve from '@numlet/linalg-solve';
import svd from '@numlet/linalg-svd';
import ndarray from '@numlet/ndarray-ctor';
import { eigs, lusolve, qr as theirQr } from 'mathjs';
import * as ml from 'ml-matrix';
import { np, reading, tensor } from '../numpy-ts.browser.ts';
import { type Race, values } from '../page.ts';
import { type Call, mathJs, mlMatrix, ours, type Problem, problemOf } from './linalg.calls.ts';

const ROUTINES = { solve, cholesky, qr, lstsq, svd, eigh };

/** Reads only its first result, as reading can cost as much as the call. */
function timed({ run, read }: Call): () => number {
  let first: number | undefined;
  return () => {
    const result = run();
    return (first ??= read(result)[0]);
  };
}

/** The arrays in numpy-ts's results, with the one to compare first. */
const FIELDS: Record<string, string[] | undefined> = {
  qr: ['r', 'q'],
  lstsq: ['x', 's'],
  svd: ['s', 'u', 'vt'],
  eigh: ['w', 'v'],
};

function numpyTs({ name, n, A, b }: Problem): () => number {
  const [a, side] = [tensor(A, [n, n]), tensor(b, [n])];
  const first = reading(0, () => {
    const result = name === 'solve' || name === 'lstsq' ? np.linalg[name](a, side) : np.linalg[name](a);
    return FIELDS[name]?.map((field) => result[field]) ?? result;
  });
  // The signs of R's rows are a matter of choice.
  return name === 'qr' ? () => Math.abs(first()) : first;
}

function race(name: keyof typeof ROUTINES, n: number, peers: string[]): Race {
  const problem = problemOf(name, n, values(n * n, 0), values(n, 1));
  const A = ndarray('float64', problem.A, [n, n], [n, 1], 0, 'row-major');
  const theirs = (peer: string) =>
    peer === 'mathjs' ? (mathJs(problem, { eigs, lusolve, qr: theirQr }) as Call) : mlMatrix(problem, ml);
  return {
    work: `${name}, ${n} by ${n}`,
    ours: timed(ours(problem, ROUTINES[name], A, problem.b)),
    peers: Object.fromEntries(
      peers.map((peer) => [peer, peer === 'numpy-ts' ? numpyTs(problem) : timed(theirs(peer))]),
    ),
  };
}

export default [
  race('solve', 200, ['ml-matrix', 'mathjs', 'numpy-ts']),
  ...(['cholesky', 'qr', 'lstsq', 'svd'] as const).map((name) => race(name, 200, ['ml-matrix', 'numpy-ts'])),
  race('eigh', 200, ['ml-matrix']),
  // At 200 these would take seconds a call.
  race('qr', 100, ['mathjs']),
  race('eigh', 50, ['mathjs', 'numpy-ts']),
] satisfies Race[];
