// node --import tsx/esm tools/compare/memory.ts: how far each similarity routine raises the peak memory of a process.
// It needs Linux and a build. NUMLET_BACKEND=wasm measures WebAssembly.
import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import topk from '@numlet/blas-ext-topk';
import matmul from '@numlet/linalg-matmul';
import norm from '@numlet/linalg-norm';
import kmeans from '@numlet/ml-kmeans';
import nearest from '@numlet/ml-nearest';
import pca from '@numlet/ml-pca';
import array from '@numlet/ndarray-array';

const D = 128;

/** float32 noise about 16 centres. It makes no temporary, whose memory a later call could use unseen. */
function points(n: number) {
  const data = new Float32Array(n * D);
  for (let at = 0; at < data.length; at++) data[at] = Math.random() + (((at % (16 * D)) ** 2 % 97) & 3);
  return array(data, { shape: [n, D] });
}

type Points = ReturnType<typeof points>;

const CALLS: Record<string, (X: Points) => unknown> = {
  'nearest, 10 for each of 100 queries': (X) => nearest(X, points(100), 10),
  'nearest, 10 for one query': (X) => nearest(X, points(1), 10),
  'topk, 10 of all the elements': (X) => topk(X.data, 10),
  'kmeans, 16 clusters': (X) => kmeans(X, 16, { seed: 1 }),
  'pca, 10 components': (X) => pca(X, 10),
  'matmul, by a plain array': (X) => matmul(X, Array(D).fill(0.1)),
  'norm, of each row': (X) => norm(X, { dims: [1] }),
};

const peakBytes = (): number => 1024 * Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))?.[1]);

const [name, size] = process.argv.slice(2);
if (name) {
  const X = points(Number(size));
  // A small call loads the code, and then the kernel is told to forget the peak so far.
  CALLS[name](points(200));
  writeFileSync('/proc/self/clear_refs', '5');
  const before = peakBytes();
  CALLS[name](X);
  console.log(((peakBytes() - before) / 1e6).toFixed(1));
} else {
  for (const call of Object.keys(CALLS)) {
    const rise = (n: number) => execFileSync(process.execPath, [...process.execArgv, process.argv[1], call, `${n}`]);
    console.log(`${call}: ${[50_000, 500_000].map((n) => `${`${rise(n)}`.trim()} MB at ${n}`).join(', ')}`);
  }
}
