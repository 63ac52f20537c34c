// Splits a correlation over worker threads with piscina: each task returns a checkpoint, and the caller merges them.
//   node --import tsx docs/examples/parallel.ts
import { fileURLToPath } from 'node:url';
import incrpcorr, { type AccumulatorState } from '@numlet/stats-incr-pcorr';
import { Piscina } from 'piscina';

interface Part {
  x: Float64Array;
  y: Float64Array;
}

/** The correlation of x and y, computed in `count` parts. */
export async function correlate(x: Float64Array, y: Float64Array, count: number): Promise<number | null> {
  const filename = new URL('support/parallel-worker.mjs', import.meta.url).href;
  const pool = new Piscina<Part, AccumulatorState>({ filename, maxThreads: 2 });
  const cut = (i: number): number => Math.floor((i * x.length) / count);
  try {
    const states = await Promise.all(
      Array.from({ length: count }, (_, i) =>
        pool.run({ x: x.slice(cut(i), cut(i + 1)), y: y.slice(cut(i), cut(i + 1)) }),
      ),
    );
    // In the order of the parts, so the bits do not depend on which worker finished first.
    const total = incrpcorr();
    for (const state of states) total.merge(state);
    return total();
  } finally {
    await pool.destroy();
  }
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  // Small waves on a large offset, which a sum of squares would lose.
  const x = Float64Array.from({ length: 1e6 }, (_, i) => 1e9 + Math.sin(i));
  const y = Float64Array.from({ length: 1e6 }, (_, i) => 1e9 + Math.sin(i + 1));
  const single = incrpcorr();
  for (let i = 0; i < x.length; i++) single(x[i], y[i]);
  console.log(`one pass:     ${single()}`);
  console.log(`eight parts:  ${await correlate(x, y, 8)}`);
}
