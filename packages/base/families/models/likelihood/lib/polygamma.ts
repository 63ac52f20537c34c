// The digamma and trigamma functions less their leading terms, which would cancel in the equations of a large shape.

/** From here the asymptotic series reach the roundoff. */
const FAR = 16;

/** Bernoulli's numbers B2, B4 and so on. */
const BERNOULLI = [1 / 6, -1 / 30, 1 / 42, -1 / 30, 5 / 66, -691 / 2730, 7 / 6];

/** ln x - digamma(x), which is about 1 / (2 x). */
export function digammaGap(x: number): number {
  let [far, sum] = [x, 0];
  for (; far < FAR; far++) sum += 1 / far - Math.log1p(1 / far);
  const t = 1 / (far * far);
  return sum + 0.5 / far + BERNOULLI.reduceRight((series, b, k) => (series + b / (2 * k + 2)) * t, 0);
}

/** trigamma(x) - 1 / x, which is about 1 / (2 x^2). */
export function trigammaGap(x: number): number {
  let [far, sum] = [x, 0];
  for (; far < FAR; far++) sum += 1 / (far * far * (far + 1));
  const t = 1 / (far * far);
  return sum + 0.5 * t + BERNOULLI.reduceRight((series, b) => (series + b) * t, 0) / far;
}

export const trigamma = (x: number): number => 1 / x + trigammaGap(x);
