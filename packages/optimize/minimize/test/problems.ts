// The problems of Moré, Garbow and Hillstrom, "Testing unconstrained optimization software" (1981), but for Osborne 2.
const { exp, sqrt, sin, cos, log, abs } = Math;
const upTo = (n, f) => Array.from({ length: n }, (_, k) => f(k + 1));
const sum = (list) => list.reduce((a, b) => a + b, 0);
const rosenbrock = (x) => x.map((part, i) => (i % 2 ? 1 - x[i - 1] : 10 * (x[i + 1] - part * part)));
const powell = (x) =>
  upTo(x.length / 4, (k) => x.slice(4 * k - 4)).flatMap(([a, b, c, d]) => [
    a + 10 * b,
    sqrt(5) * (c - d),
    (b - 2 * c) ** 2,
    sqrt(10) * (a - d) ** 2,
  ]);
const grid = upTo(10, (i) => (i / 11) * (i / 11 - 1));
const cubeAt = (x, j) => (x[j - 1] + j / 11 + 1) ** 3;

// biome-ignore format: rows of data
const DATA = {
  bard: [0.14, 0.18, 0.22, 0.25, 0.29, 0.32, 0.35, 0.39, 0.37, 0.58, 0.73, 0.96, 1.34, 2.1, 4.39],
  gauss: [9, 44, 175, 540, 1295, 2420, 3521, 3989, 3521, 2420, 1295, 540, 175, 44, 9],
  meyer: [34780, 28610, 23650, 19630, 16370, 13720, 11540, 9744, 8261, 7030, 6005, 5147, 4427, 3820, 3307, 2872],
  kowalik: [0.1957, 0.1947, 0.1735, 0.16, 0.0844, 0.0627, 0.0456, 0.0342, 0.0323, 0.0235, 0.0246],
  doses: [4, 2, 1, 0.5, 0.25, 0.167, 0.125, 0.1, 0.0833, 0.0714, 0.0625],
  osborne: [844, 908, 932, 936, 925, 908, 881, 850, 818, 784, 751, 718, 685, 658, 628, 603, 580, 558, 538, 522, 506, 490, 478,
    467, 457, 448, 438, 431, 424, 420, 414, 411, 406],
};

/** Each is its residuals, its start, and the published least sums of squares, local ones included. */
// biome-ignore format: a problem on each line
export const PROBLEMS = {
  Rosenbrock: [rosenbrock, [-1.2, 1], [0]],
  'Freudenstein and Roth': [([a, b]) => [a - 13 + ((5 - b) * b - 2) * b, a - 29 + ((b + 1) * b - 14) * b], [0.5, -2], [0, 48.9842]],
  'Powell badly scaled': [([a, b]) => [1e4 * a * b - 1, exp(-a) + exp(-b) - 1.0001], [0, 1], [0]],
  'Brown badly scaled': [([a, b]) => [a - 1e6, b - 2e-6, a * b - 2], [1, 1], [0]],
  Beale: [([a, b]) => [1.5, 2.25, 2.625].map((y, i) => y - a * (1 - b ** (i + 1))), [1, 1], [0]],
  'Jennrich and Sampson': [([a, b]) => upTo(10, (i) => 2 + 2 * i - exp(i * a) - exp(i * b)), [0.3, 0.4], [124.362]],
  'Helical valley': [([a, b, c]) => [10 * (c - 10 * (Math.atan(b / a) / (2 * Math.PI) + (a < 0 ? 0.5 : 0))), 10 * (Math.hypot(a, b) - 1), c], [-1, 0, 0], [0]],
  Bard: [([a, b, c]) => upTo(15, (i) => DATA.bard[i - 1] - a - i / ((16 - i) * b + Math.min(i, 16 - i) * c)), [1, 1, 1], [8.21487e-3]],
  Gaussian: [([a, b, c]) => upTo(15, (i) => a * exp((-b * ((8 - i) / 2 - c) ** 2) / 2) - DATA.gauss[i - 1] / 1e4), [0.4, 1, 0], [1.12793e-8]],
  Meyer: [([a, b, c]) => upTo(16, (i) => a * exp(b / (45 + 5 * i + c)) - DATA.meyer[i - 1]), [0.02, 4000, 250], [87.9458]],
  Gulf: [([a, b, c]) => upTo(99, (i) => exp(-(abs(25 + (-50 * log(i / 100)) ** (2 / 3) - b) ** c) / a) - i / 100), [5, 2.5, 0.15], [0]],
  Box: [([a, b, c]) => upTo(10, (i) => exp(-0.1 * i * a) - exp(-0.1 * i * b) - c * (exp(-0.1 * i) - exp(-i))), [0, 10, 20], [0]],
  'Powell singular': [powell, [3, -1, 0, 1], [0]],
  Wood: [([a, b, c, d]) => [10 * (b - a * a), 1 - a, sqrt(90) * (d - c * c), 1 - c, sqrt(10) * (b + d - 2), (b - d) / sqrt(10)], [-3, -1, -3, -1], [0]],
  'Kowalik and Osborne': [([a, b, c, d]) => DATA.doses.map((u, i) => DATA.kowalik[i] - (a * u * (u + b)) / (u * (u + c) + d)), [0.25, 0.39, 0.415, 0.39], [3.07505e-4]],
  'Brown and Dennis': [([a, b, c, d]) => upTo(20, (i) => (a + (i / 5) * b - exp(i / 5)) ** 2 + (c + d * sin(i / 5) - cos(i / 5)) ** 2), [25, 5, -5, -1], [85822.2]],
  'Osborne 1': [([a, b, c, d, e]) => DATA.osborne.map((y, i) => y / 1000 - a - b * exp(-10 * i * d) - c * exp(-10 * i * e)), [0.5, 1.5, -1, 0.01, 0.02], [5.46489e-5]],
  Biggs: [([a, b, c, d, e, f]) => upTo(13, (i) => i / 10).map((t) => c * exp(-t * a) - d * exp(-t * b) + f * exp(-t * e) - exp(-t) + 5 * exp(-10 * t) - 3 * exp(-4 * t)), [1, 2, 1, 1, 1, 1], [0, 5.65565e-3]],
  Watson: [(x) => [...upTo(29, (i) => sum(x.map((p, j) => j * p * (i / 29) ** (j - 1))) - sum(x.map((p, j) => p * (i / 29) ** j)) ** 2 - 1), x[0], x[1] - x[0] ** 2 - 1], upTo(9, () => 0), [1.39976e-6]],
  'Extended Rosenbrock': [rosenbrock, upTo(10, (i) => (i % 2 ? -1.2 : 1)), [0]],
  'Extended Powell': [powell, upTo(12, (i) => [1, 3, -1, 0][i % 4]), [0]],
  'Penalty 1': [(x) => [...x.map((p) => sqrt(1e-5) * (p - 1)), sum(x.map((p) => p * p)) - 0.25], upTo(10, (i) => i), [7.08765e-5]],
  'Penalty 2': [(x) => [x[0] - 0.2, ...upTo(9, (i) => sqrt(1e-5) * (exp(x[i] / 10) + exp(x[i - 1] / 10) - exp((i + 1) / 10) - exp(i / 10))), ...upTo(9, (i) => sqrt(1e-5) * (exp(x[i] / 10) - exp(-0.1))), sum(x.map((p, j) => (10 - j) * p * p)) - 1], upTo(10, () => 0.5), [2.9366e-4]],
  'Variably dimensioned': [(x) => [...x.map((p) => p - 1), ...[1, 2].map((k) => sum(x.map((p, j) => (j + 1) * (p - 1))) ** k)], upTo(10, (j) => 1 - j / 10), [0]],
  // The second minimum is not in the paper, but is the one that methods find from its start.
  Trigonometric: [(x) => x.map((p, i) => 10 - sum(x.map(cos)) + (i + 1) * (1 - cos(p)) - sin(p)), upTo(10, () => 0.1), [0, 2.79506e-5]],
  'Brown almost linear': [(x) => x.map((p, i) => (i < 9 ? p + sum(x) - 11 : x.reduce((a, b) => a * b) - 1)), upTo(10, () => 0.5), [0, 1]],
  'Boundary value': [(x) => x.map((p, i) => 2 * p - (x[i - 1] ?? 0) - (x[i + 1] ?? 0) + cubeAt(x, i + 1) / 242), grid, [0]],
  'Integral equation': [(x) => upTo(10, (i) => x[i - 1] + sum(upTo(10, (j) => (Math.min(i, j) / 11) * (1 - Math.max(i, j) / 11) * cubeAt(x, j))) / 22), grid, [0]],
  'Broyden tridiagonal': [(x) => x.map((p, i) => (3 - 2 * p) * p - (x[i - 1] ?? 0) - 2 * (x[i + 1] ?? 0) + 1), upTo(10, () => -1), [0]],
  'Broyden banded': [(x) => x.map((p, i) => p * (2 + 5 * p * p) + 1 - sum(x.map((q, j) => (j !== i && j >= i - 5 && j <= i + 1 ? q * (1 + q) : 0)))), upTo(10, () => -1), [0]],
  'Linear, full rank': [(x) => upTo(20, (i) => (x[i - 1] ?? 0) - sum(x) / 10 - 1), upTo(10, () => 1), [10]],
  'Linear, rank 1': [(x) => upTo(20, (i) => i * sum(x.map((p, j) => (j + 1) * p)) - 1), upTo(10, () => 1), [380 / 82]],
  'Linear, with zeros': [(x) => upTo(20, (i) => (i < 20 ? i - 1 : 0) * sum(x.map((p, j) => (j % 9 ? j + 1 : 0) * p)) - 1), upTo(10, () => 1), [454 / 74]],
  Chebyquad: [(x) => upTo(8, (i) => sum(x.map((p) => upTo(i - 1, () => 0).reduce(([a, b]) => [b, 2 * (2 * p - 1) * b - a], [1, 2 * p - 1])[1])) / 8 + (i % 2 ? 0 : 1 / (i * i - 1))), upTo(8, (j) => j / 9), [3.51687e-3]],
};

export const sumOfSquares = (residuals) => (x) => sum(residuals(x).map((r) => r * r));

/** Whether a value agrees with a published minimum to its six digits, or is below 1e-8 for one of 0. */
export const isSolved = (value, minima) => minima.some((least) => abs(value - least) <= (least ? 1e-5 * least : 1e-8));
