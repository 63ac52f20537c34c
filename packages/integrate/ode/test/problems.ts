// Problems and reference values from Hairer, Nørsett and Wanner's two volumes, and the Test Set for IVP Solvers.
const MOON = 0.012277471;
const START = [0.994, 0, 0, -2.001585106379083];

function arenstorf(_t, [x, y, u, v]) {
  const earth = (1 - MOON) / Math.hypot(x + MOON, y) ** 3;
  const moon = MOON / Math.hypot(x - 1 + MOON, y) ** 3;
  return [u, v, x + 2 * v - earth * (x + MOON) - moon * (x - 1 + MOON), y - 2 * u - (earth + moon) * y];
}

const robertson = (_t, [a, b, c]) => [1e4 * b * c - 0.04 * a, 0.04 * a - 1e4 * b * c - 3e7 * b * b, 3e7 * b * b];

// biome-ignore format: a problem on each line
export const PROBLEMS = {
  'The Arenstorf orbit': { f: arenstorf, span: [0, 17.065216560157964], y0: START, end: START, method: 'explicit' },
  'The same, backwards': { f: arenstorf, span: [17.065216560157964, 0], y0: START, end: START, method: 'explicit' },
  'Robertson, to 1e11': { f: robertson, span: [0, 1e11], y0: [1, 0, 0], end: [2.083340149701255e-8, 8.333360770334713e-14, 0.999999979166505], method: 'stiff' },
  'Van der Pol, mu = 1000': { f: (_t, [x, v]) => [v, 1000 * (1 - x * x) * v - x], span: [0, 2000], y0: [2, 0], end: [1.706167732170469, -8.928097010248125e-4], method: 'stiff' },
};

/** The greatest error of a component: relative, or absolute where it should be 0. */
export const errorOf = (found, end) =>
  Math.max(...end.map((value, i) => Math.abs(found[i] - value) / (Math.abs(value) || 1)));
