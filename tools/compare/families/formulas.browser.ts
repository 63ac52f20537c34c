import evaluate from '@numlet/math-evaluate';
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

function race(text: string, loop: () => number): Race {
  return {
    work: `\`${text}\`, 10^6`,
    ours: () => evaluate<Float64Array>(text, { a, b, c })[9],
    peers: { 'a loop of Math': loop },
  };
}

export default [race('2*a + 3*b*c - a/b', arithmetic), race('exp(-a*a/2) * sin(b) + sqrt(c)', functions)];
