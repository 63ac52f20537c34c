import exp from '@numlet/math-special-exp';
import ln from '@numlet/math-special-ln';
import { type Race, values } from '../page.ts';

const [x, out] = [values(1e6, 0), values(1e6, 1)];

function loopOfExp(): number {
  for (let i = 0; i < x.length; i++) out[i] = Math.exp(x[i]);
  return out[9];
}

function loopOfLog(): number {
  for (let i = 0; i < x.length; i++) out[i] = Math.log(x[i]);
  return out[9];
}

export default [
  { work: 'exp, 10^6', ours: () => exp.assign(x, out)[9], peers: { 'a loop of Math.exp': loopOfExp } },
  { work: 'ln, 10^6', ours: () => ln.assign(x, out)[9], peers: { 'a loop of Math.log': loopOfLog } },
] satisfies Race[];
