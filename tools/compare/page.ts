// What runs in Chromium for a family's races.
import { setBackend } from '@numlet/base-native';
import { random } from '@numlet/testing/data';

/** Each call returns one number of its result, on which all must agree. */
export interface Race {
  work: string;
  ours(): number;
  peers: Record<string, () => number>;
}

export interface Timing {
  work: string;
  peer: string;
  /** How many times as fast as the peer we are, with WebAssembly and without. */
  wasm: number;
  js: number;
}

const ROUNDS = 7;
const BATCH_MS = 40;

/** Uniform from 0.5 to 1.5. */
export function values(length: number, seed: number): Float64Array {
  const next = random(seed + 1);
  return Float64Array.from({ length }, () => 0.5 + next());
}

function time(call: () => number): number {
  const start = performance.now();
  let count = 0;
  for (; performance.now() - start < BATCH_MS; count++) call();
  return (performance.now() - start) / count;
}

const median = (list: number[]): number => list.sort((a, b) => a - b)[list.length >> 1];

export function run({ work, ours, peers }: Race): Timing[] {
  const on = (kernel: 'wasm' | 'js'): number => {
    setBackend(kernel);
    return time(ours);
  };
  return Object.entries(peers).map(([peer, call]) => {
    setBackend('wasm');
    if (!(Math.abs(call() / ours() - 1) < 1e-6)) throw new Error(`${peer} disagrees on ${work}`);
    // The first two rounds warm up.
    const rounds = Array.from({ length: ROUNDS + 2 }, () => [time(call), on('wasm'), on('js')]).slice(2);
    const [wasm, js] = [1, 2].map((k) => median(rounds.map((round) => round[0] / round[k])));
    return { work, peer, wasm, js };
  });
}
