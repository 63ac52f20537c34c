// The benchmarks use these too, and ship, so this imports no test runner.
import { random } from '@numlet/testing/data';

export const PATTERNS = {
  random: (_, __, rand) => 2 * rand() - 1,
  rising: (i) => i,
  falling: (i) => -i,
  'rising but for the last': (i, N) => (i + 1) % N,
  constant: () => 7,
  'few values': (_, __, rand) => Math.floor(5 * rand()) - 2,
  'two clusters': (i, _, rand) => (i % 2 ? 10 : 0) + rand(),
  'organ pipe': (i, N) => Math.min(i, N - i),
  sawtooth: (i) => i % 64,
  'mostly zeros of both signs': (_, __, rand) => (rand() < 0.9 ? 0 : 1) * (rand() - 0.5),
  'infinities and gaps': (_, __, rand) => [Infinity, Infinity, -Infinity, NaN, rand()][Math.floor(5 * rand())],
  'neighbours among extremes': (i, _, rand) =>
    i < 2 ? 1e300 * (2 * i - 1) : 1 + Math.floor(rand() * 2 ** 20) * 2 ** -52,
  'least where the first pivot is sought': (i, N, rand) => (isProbed(i, N) ? -i : rand()),
};

/** The positions of the ninther, and those of `sample_position` in arrange.h for a sample of 32. */
function isProbed(i, N) {
  const step = Math.floor(N / 32);
  const k = Math.floor(i / step);
  const phase = Math.imul(k * k + 1, 0x9e3779b9) >>> 0;
  return i % Math.floor((N - 1) / 8) === 0 || i % step === Math.floor((phase * step) / 2 ** 32);
}

export function patterned(name, N) {
  const rand = random(N);
  return new Float64Array(N).map((_, i) => PATTERNS[name](i, N, rand));
}
