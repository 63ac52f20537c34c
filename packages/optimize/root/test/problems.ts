// The 154 problems of Alefeld, Potra and Shi, "Algorithm 748: enclosing zeros of continuous functions" (1995).
const { sin, exp, PI } = Math;
const range = (from, to, step = 1) => Array.from({ length: (to - from) / step + 1 }, (_, k) => from + k * step);
const poles = (x) => -2 * range(1, 20).reduce((sum, i) => sum + (2 * i - 5) ** 2 / (x - i * i) ** 3, 0);

/** Each is a function and its bracket. */
// biome-ignore format: a family on each line
export const PROBLEMS = [
  [(x) => sin(x) - x / 2, [PI / 2, PI]],
  ...range(1, 10).map((n) => [poles, [n * n + 1e-9, (n + 1) ** 2 - 1e-9]]),
  ...[[-40, -1], [-100, -2], [-200, -3]].map(([a, b]) => [(x) => a * x * exp(b * x), [-9, 31]]),
  ...[0.2, 1].flatMap((a) => range(4, 12, 2).map((n) => [(x) => x ** n - a, [0, 5]])),
  ...range(8, 14, 2).map((n) => [(x) => x ** n - 1, [-0.95, 4.05]]),
  [(x) => sin(x) - 0.5, [0, 1.5]],
  ...[...range(1, 5), ...range(20, 100, 20)].map((n) => [(x) => 2 * x * exp(-n) - 2 * exp(-n * x) + 1, [0, 1]]),
  ...[5, 10, 20].map((n) => [(x) => (1 + (1 - n) ** 2) * x - (1 - n * x) ** 2, [0, 1]]),
  ...[2, 5, 10, 15, 20].map((n) => [(x) => x * x - (1 - x) ** n, [0, 1]]),
  ...[1, 2, 4, 5, 8, 15, 20].map((n) => [(x) => (1 + (1 - n) ** 4) * x - (1 - n * x) ** 4, [0, 1]]),
  ...[1, 5, 10, 15, 20].map((n) => [(x) => exp(-n * x) * (x - 1) + x ** n, [0, 1]]),
  ...[2, 5, 15, 20].map((n) => [(x) => (n * x - 1) / ((n - 1) * x), [0.01, 1]]),
  ...[...range(2, 6), ...range(7, 33, 2)].map((n) => [(x) => x ** (1 / n) - n ** (1 / n), [1, 100]]),
  [(x) => (x === 0 ? 0 : x * exp(-1 / x ** 2)), [-1, 4]],
  ...range(1, 40).map((n) => [(x) => (n / 20) * (x <= 0 ? -1 : x / 1.5 + sin(x) - 1), [-1e4, PI / 2]]),
  ...[...range(20, 40), ...range(100, 1000, 100)].map((n) => [(x) => exp(Math.min(Math.max(500 * (n + 1) * x, 0), 1)) - 1.859, [-1e4, 1e-4]]),
];

/** Whether f is 0 at x, or has the other sign at a neighbouring float. */
export function isFullPrecision(f, x) {
  const bits = new BigInt64Array(Float64Array.of(x).buffer)[0];
  const neighbours = new Float64Array(BigInt64Array.of(bits - 1n, bits + 1n).buffer);
  return f(x) === 0 || neighbours.some((other) => Math.sign(f(other)) === -Math.sign(f(x)));
}
