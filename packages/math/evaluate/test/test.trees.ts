import evaluate from '@numlet/math-evaluate';
import { random, testBackends } from '@numlet/testing';
import {
  LARGE_SHAPES,
  pick,
  REAL_DTYPES,
  randomNarrower,
  randomShape,
  randomView,
  sameArray,
  subscriptsOf,
  valuesOf,
  writes,
} from '@numlet/testing/ndarray';
import { randomTree, textOf, variablesOf, walk } from './trees.ts';

const NAMES = ['a', 'b', 'c', 'k'];
const DTYPES = [...REAL_DTYPES, 'bool', 'generic'];

/** With `keepsRank`, every array has each dimension, though its length may be 1. */
function randomCase(rand, shape, reduces, keepsRank) {
  const dtypes = pick(rand, [['float64'], ['float32', 'float32', 'bool'], DTYPES]);
  const tree = randomTree(rand, NAMES, 1 + Math.floor(rand() * 4), reduces);
  const narrower = () => (keepsRank ? shape.map((n) => (rand() < 0.2 ? 1 : n)) : randomNarrower(rand, shape));
  const view = (own) => randomView(rand, pick(rand, dtypes), own);
  const scope = { a: view(shape), b: view(narrower()), c: view(narrower()), k: pick(rand, [0.1, -2, false]) };
  const used = variablesOf(tree).map((name) => scope[name]);
  const typed = used.filter((x) => x.ndims > 0 && x.dtype !== 'bool' && x.dtype !== 'generic');
  const isSingle = typed.length > 0 && typed.every((x) => x.dtype === 'float32');
  return { tree, text: textOf(tree), scope, isSingle, rank: Math.max(0, ...used.map((x) => x.ndims ?? 0)) };
}

function check(t, found, { shape, values, isBoolean }, isSingle, label) {
  if (shape.length === 0) return t.equal(found, isBoolean ? values[0] !== 0 : values[0], label);
  t.equal(found.dtype, isBoolean ? 'bool' : isSingle ? 'float32' : 'float64', label);
  sameArray(t, found, shape, values, label);
}

/** Small shapes, and now and then one of many tiles. */
const shapeFor = (rand, round, minRank = 0) =>
  round % 20 === 0 ? pick(rand, LARGE_SHAPES) : randomShape(rand, minRank);

testBackends('random formulas agree with a walk of their trees, in any dtypes and layouts', (t) => {
  const rand = random(1);
  for (let round = 0; round < 240; round++) {
    const { tree, text, scope, isSingle } = randomCase(rand, shapeFor(rand, round), round % 3 === 0);
    check(t, evaluate(text, scope), walk(tree, scope, { isSingle }), isSingle, text);
  }
});

testBackends('random formulas with reductions along some dimensions agree too', (t) => {
  const rand = random(2);
  for (let round = 0; round < 200; round++) {
    const shape = shapeFor(rand, round, 1);
    const { tree, text, scope, isSingle, rank } = randomCase(rand, shape, true, true);
    if (rank === 0) continue;
    const dims = shape.map((_, d) => d - rank).filter(() => rand() < 0.5);
    const keepdims = rand() < 0.5;
    const expected = walk(tree, scope, { dims, isSingle });
    if (!expected.isFull) {
      const whole = shape.map((_, d) => expected.shape.at(d - rank) ?? 1);
      const kept = expected.shape.filter((_, d) => !dims.includes(d - expected.shape.length));
      expected.shape = keepdims ? whole : kept;
    }
    check(t, evaluate(text, scope, { dims, keepdims }), expected, isSingle, `${text} along ${dims} of ${shape}`);
  }
});

testBackends('assign writes a random formula to any layout, and to one of its operands', (t) => {
  const rand = random(3);
  for (let round = 0; round < 120; round++) {
    const shape = shapeFor(rand, round, 1);
    const { tree, text, scope, isSingle } = randomCase(rand, shape, round % 4 === 0);
    const out = randomView(rand, pick(rand, ['float64', 'float32', 'bool', 'uint8c']), shape, { writable: true });
    const own = { ...scope, a: out.dtype === scope.a.dtype ? out : scope.a };
    const result = walk(tree, own, { isSingle: isSingle && out.dtype !== 'float64' });
    const strides = result.shape.map((_, d) => subscriptsOf(result.shape.slice(d + 1)).length);
    const values = valuesOf({ data: result.values, shape: result.shape, strides, offset: 0 }, shape);
    writes(t, out, values, () => t.equal(evaluate.assign(text, own, out), out), text);
  }
});
