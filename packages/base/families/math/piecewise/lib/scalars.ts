// The scalar forms, without the branches of Math's: on data in no order, half of those are mispredicted.
const pair = /* @__PURE__ */ new Float64Array(2);

/** `x` if the condition is neither 0 nor NaN, and otherwise `y`. */
export function chosen(condition: number, x: number, y: number): number {
  pair[0] = y;
  pair[1] = x;
  return pair[+(Math.abs(condition) > 0)];
}

/** As `Math.min`, which is left the ties and NaN. */
export const lesser = (x: number, y: number): number => (Math.abs(x - y) > 0 ? chosen(+(x < y), x, y) : Math.min(x, y));

/** As `Math.max`, which is left the ties and NaN. */
export const greater = (x: number, y: number): number =>
  Math.abs(x - y) > 0 ? chosen(+(x > y), x, y) : Math.max(x, y);

/** As `Math.round`. */
export function nearest(x: number): number {
  const above = Math.ceil(x);
  return above - +(above - 0.5 > x);
}

/** As `Math.sign`. */
export const sign = (x: number): number => (Math.abs(x) > 0 ? +(x > 0) - +(x < 0) : x);
