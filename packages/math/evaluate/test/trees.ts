// Random expression trees, their text, and an oracle that walks one for each element.
import { exactMean, exactSum } from '@numlet/testing';
import { pick, subscriptsOf, valuesOf } from '@numlet/testing/ndarray';

/** Each with its precedence. Only exact operations are here, so that every back end must give the same bits. */
const BINARY = {
  '||': [2, (a, b) => a || b],
  '&&': [3, (a, b) => a && b],
  '==': [4, (a, b) => +a === +b],
  '!==': [4, (a, b) => +a !== +b],
  '<': [5, (a, b) => a < b],
  '<=': [5, (a, b) => a <= b],
  '>': [5, (a, b) => a > b],
  '>=': [5, (a, b) => a >= b],
  '+': [6, (a, b) => +a + +b],
  '-': [6, (a, b) => a - b],
  '*': [7, (a, b) => a * b],
  '/': [7, (a, b) => a / b],
  '%': [7, (a, b) => a % b],
};
const UNARY = { '-': (a) => -a, '+': (a) => +a, '!': (a) => !a };
const CALLS = {
  abs: Math.abs,
  'Math.sqrt': Math.sqrt,
  floor: Math.floor,
  round: Math.round,
  sign: Math.sign,
  isNaN: (a) => Number.isNaN(a),
  isFinite: (a) => Number.isFinite(+a),
  min: Math.min,
  max: Math.max,
  and: (a, b) => !!(a && b),
  or: (a, b) => !!(a || b),
  clamp: (a, low, high) => Math.min(Math.max(a, low), high),
};

const present = (lane) => lane.filter((value) => !Number.isNaN(value));
const plainSum = (lane) => lane.reduce((a, b) => a + b, 0);
const STATISTICS = {
  sum: (lane) => (lane.every(Number.isFinite) ? exactSum(lane) : plainSum(lane)),
  mean: (lane) => (lane.length > 0 && lane.every(Number.isFinite) ? exactMean(lane) : plainSum(lane) / lane.length),
  min: (lane) => (lane.length > 0 ? lane.reduce((a, b) => Math.min(a, b)) : NaN),
  max: (lane) => (lane.length > 0 ? lane.reduce((a, b) => Math.max(a, b)) : NaN),
};
const REDUCTIONS = {
  ...STATISTICS,
  ...Object.fromEntries(Object.entries(STATISTICS).map(([name, f]) => [`nan${name}`, (lane) => f(present(lane))])),
  any: (lane) => lane.some(Boolean),
  every: (lane) => lane.every(Boolean),
};

const BOOLEANS = ['==', '!==', '<', '<=', '>', '>=', '!', 'isNaN', 'isFinite', 'and', 'or', 'any', 'every'];

export function randomTree(rand, names, depth, reduces = false) {
  const some = (count) => Array.from({ length: count }, () => randomTree(rand, names, depth - 1, reduces));
  const roll = rand();
  if (depth === 0 || roll < 0.08)
    return rand() < 0.8
      ? { variable: pick(rand, names) }
      : { constant: pick(rand, [0, 1, 2, 3, 0.1, 0.5, 8, true, NaN]) };
  if (roll < 0.5) return { binary: pick(rand, ['+', '-', '*', '/']), args: some(2) };
  if (roll < 0.64) return { binary: pick(rand, Object.keys(BINARY)), args: some(2) };
  if (roll < 0.7) return { unary: pick(rand, Object.keys(UNARY)), args: some(1) };
  if (roll < 0.75) return { choice: true, args: some(3) };
  if (roll < 0.88 && reduces) return { reduction: pick(rand, Object.keys(REDUCTIONS)), args: some(1) };
  const call = pick(rand, Object.keys(CALLS));
  return { call, args: some(CALLS[call].length) };
}

/** With only the parentheses that the precedence needs. */
export function textOf(tree, least = 0) {
  const { variable, constant, binary, unary, choice, args } = tree;
  const within = (precedence, text) => (precedence < least ? `(${text})` : text);
  if (!args) return variable ?? String(constant);
  if (unary) return `${unary} ${textOf(args[0], 8)}`;
  if (choice) return within(1, `${textOf(args[0], 2)} ? ${textOf(args[1])} : ${textOf(args[2])}`);
  if (!binary) return `${tree.call ?? tree.reduction}(${args.map((arg) => textOf(arg)).join(', ')})`;
  const [precedence] = BINARY[binary];
  const chains = precedence !== 4 && precedence !== 5;
  return within(precedence, `${textOf(args[0], precedence + +!chains)} ${binary} ${textOf(args[1], precedence + 1)}`);
}

export const variablesOf = (tree) => (tree.variable ? [tree.variable] : (tree.args ?? []).flatMap(variablesOf));

function broadcast(shapes) {
  const rank = Math.max(...shapes.map((shape) => shape.length));
  return Array.from(
    { length: rank },
    (_, d) => shapes.map((shape) => shape.at(d - rank) ?? 1).find((n) => n !== 1) ?? 1,
  );
}

const positionIn = (shape, subscripts) =>
  shape.reduce((sum, n, d) => sum * n + (n === 1 ? 0 : subscripts.at(d - shape.length)), 0);

/**
 * A term's shape and values, whether they are booleans, and whether it has an array outside every reduction. Only such a
 * term is computed in float32, if `isSingle`. `dims` count from the end.
 */
export function walk(tree, scope, { dims, isSingle }) {
  const { variable, constant, binary, unary, choice, call, reduction } = tree;
  if (!tree.args) {
    const value = variable ? scope[variable] : constant;
    if (typeof value !== 'object') return { shape: [], values: [+value], isBoolean: typeof value === 'boolean' };
    const values = valuesOf(value).map(Number);
    return { shape: [...value.shape], values, isBoolean: value.dtype === 'bool', isFull: value.ndims > 0 };
  }
  const args = tree.args.map((arg) => walk(arg, scope, { dims, isSingle }));
  const gives = choice ? args.slice(1) : binary === '&&' || binary === '||' ? args : undefined;
  const isBoolean = gives?.every((arg) => arg.isBoolean) ?? BOOLEANS.includes(binary ?? unary ?? call ?? reduction);
  if (reduction) {
    const [x] = args;
    const shape = dims ? x.shape.map((n, d) => (dims.includes(d - x.shape.length) ? 1 : n)) : [];
    const lanes = subscriptsOf(shape).map(() => []);
    for (const [k, subscripts] of subscriptsOf(x.shape).entries())
      lanes[positionIn(shape, subscripts)].push(x.values[k]);
    return { shape, values: lanes.map((lane) => +REDUCTIONS[reduction](lane)), isBoolean };
  }
  const f = choice ? (a, b, c) => (a ? b : c) : binary ? BINARY[binary][1] : (UNARY[unary] ?? CALLS[call]);
  const isFull = args.some((arg) => arg.isFull);
  const round = isFull && isSingle ? Math.fround : Number;
  const shape = broadcast(args.map((arg) => arg.shape));
  const values = subscriptsOf(shape).map((subscripts) =>
    round(f(...args.map((arg) => round(arg.values[positionIn(arg.shape, subscripts)])))),
  );
  return { shape, values, isBoolean, isFull };
}
