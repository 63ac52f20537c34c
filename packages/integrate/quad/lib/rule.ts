// Fejér's first rule on [-1, 1]: the integral of the polynomial through Chebyshev's points, which leave out the ends.

export const COUNT = 21;

const ANGLES = /* @__PURE__ */ Array.from({ length: COUNT }, (_, j) => (Math.PI * (COUNT - j - 0.5)) / COUNT);

/** In rising order, and exactly symmetric. */
export const NODES = /* @__PURE__ */ Float64Array.from(ANGLES, (_, j) =>
  Math.sin((Math.PI * (j - (COUNT - 1) / 2)) / COUNT),
);

/** The weights that give the sum over k of `factor(k)` times the polynomial's kth Chebyshev coefficient. */
function weightsFor(factor: (k: number) => number): Float64Array {
  return Float64Array.from(ANGLES, (angle) =>
    ANGLES.reduce((sum, _, k) => sum + ((k ? 2 : 1) / COUNT) * factor(k) * Math.cos(k * angle), 0),
  );
}

export const INTEGRAL = /* @__PURE__ */ weightsFor((k) => (k % 2 ? 0 : 2 / (1 - k * k)));
export const AT_LEFT = /* @__PURE__ */ weightsFor((k) => (-1) ** k);
export const AT_RIGHT = /* @__PURE__ */ weightsFor(() => 1);

/** The highest coefficients, whose sizes show how far the polynomial is from the function. */
export const HIGHEST = /* @__PURE__ */ [1, 2, 3, 4].map((back) => weightsFor((k) => +(k === COUNT - back)));

export function weighted(weights: Float64Array, values: Float64Array): number {
  let sum = 0;
  for (let j = 0; j < COUNT; j++) sum += weights[j] * values[j];
  return sum;
}
