import cos from '@numlet/math-special-cos';
import exp from '@numlet/math-special-exp';
import expit from '@numlet/math-special-expit';
import expm1 from '@numlet/math-special-expm1';
import ln from '@numlet/math-special-ln';
import log1p from '@numlet/math-special-log1p';
import log2 from '@numlet/math-special-log2';
import log10 from '@numlet/math-special-log10';
import pow from '@numlet/math-special-pow';
import sin from '@numlet/math-special-sin';
import tanh from '@numlet/math-special-tanh';
import { np, reading, tensor } from '../numpy-ts.browser.ts';
import { type Race, values } from '../page.ts';

const [x, y, out] = [values(1e6, 0), values(1e6, 2), values(1e6, 1)];
const [tx, ty] = [x, y].map((data) => tensor(data, [data.length]));

/** It has no expit. */
function numpyTs(name: string): Race['peers'] {
  if (name === 'expit') return {};
  const compute = name === 'pow' ? () => np.power(tx, ty) : () => np[name === 'ln' ? 'log' : name](tx);
  return { 'numpy-ts': reading(9, compute) };
}

function race(name: string, ours: () => Float64Array, loop: () => void): Race {
  const theirs = (): number => {
    loop();
    return out[9];
  };
  return { work: `${name}, 10^6`, ours: () => ours()[9], peers: { 'a loop of Math': theirs, ...numpyTs(name) } };
}

// Each loop is written out, so that the engine can inline its function.
// biome-ignore format: a race on each line
export default [
  race('exp', () => exp.assign(x, out), () => { for (let i = 0; i < x.length; i++) out[i] = Math.exp(x[i]); }),
  race('ln', () => ln.assign(x, out), () => { for (let i = 0; i < x.length; i++) out[i] = Math.log(x[i]); }),
  race('sin', () => sin.assign(x, out), () => { for (let i = 0; i < x.length; i++) out[i] = Math.sin(x[i]); }),
  race('cos', () => cos.assign(x, out), () => { for (let i = 0; i < x.length; i++) out[i] = Math.cos(x[i]); }),
  race('tanh', () => tanh.assign(x, out), () => { for (let i = 0; i < x.length; i++) out[i] = Math.tanh(x[i]); }),
  race('log1p', () => log1p.assign(x, out), () => { for (let i = 0; i < x.length; i++) out[i] = Math.log1p(x[i]); }),
  race('expm1', () => expm1.assign(x, out), () => { for (let i = 0; i < x.length; i++) out[i] = Math.expm1(x[i]); }),
  race('log2', () => log2.assign(x, out), () => { for (let i = 0; i < x.length; i++) out[i] = Math.log2(x[i]); }),
  race('log10', () => log10.assign(x, out), () => { for (let i = 0; i < x.length; i++) out[i] = Math.log10(x[i]); }),
  race('expit', () => expit.assign(x, out), () => { for (let i = 0; i < x.length; i++) out[i] = 1 / (1 + Math.exp(-x[i])); }),
  race('pow', () => pow.assign(x, y, out), () => { for (let i = 0; i < x.length; i++) out[i] = x[i] ** y[i]; }),
];
