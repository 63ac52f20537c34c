import evaluate from '@numlet/math-evaluate';
import { elementOf, held, jit, jnp } from '../jax.browser.ts';
import { type Race, values } from '../page.ts';

const [a, b, c] = [0, 1, 2].map((seed) => values(1e6, seed));

function arithmetic(): number {
  const out = new Float64Array(a.length);
  for (let i = 0; i < out.length; i++) out[i] = 2 * a[i] + 3 * b[i] * c[i] - a[i] / b[i];
  return out[9];
}

function functions(): number {
  const out = new Float64Array(a.length);
  for (let i = 0; i < out.length; i++) out[i] = Math.exp((-a[i] * a[i]) / 2) * Math.sin(b[i]) + Math.sqrt(c[i]);
  return out[9];
}

// A call of jax-js uses up its operands, unless they are passed as `.ref`.
type Traced = (x: jnp.Array, y: jnp.Array, z: jnp.Array) => jnp.Array;
const tracedArithmetic: Traced = (x, y, z) => x.ref.mul(2).add(y.ref.mul(3).mul(z)).sub(x.div(y));
const tracedFunctions: Traced = (x, y, z) => jnp.exp(x.ref.neg().mul(x).div(2)).mul(jnp.sin(y)).add(jnp.sqrt(z));
const [ja, jb, jc] = [a, b, c].map((data) => held(data));

function race(text: string, loop: () => number, traced: Traced): Race {
  const compiled = jit(traced);
  return {
    work: `\`${text}\`, 10^6`,
    ours: () => evaluate<Float64Array>(text, { a, b, c })[9],
    peers: { 'a loop of Math': loop, 'jax-js': () => elementOf(compiled(ja.ref, jb.ref, jc.ref), 9) },
  };
}

export default [
  race('2*a + 3*b*c - a/b', arithmetic, tracedArithmetic),
  race('exp(-a*a/2) * sin(b) + sqrt(c)', functions, tracedFunctions),
];
