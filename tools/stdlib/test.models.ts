import bartlettTest from '@numlet/stats-bartlett-test';
import leveneTest from '@numlet/stats-levene-test';
import lowess from '@numlet/stats-lowess';
import vartest from '@numlet/stats-vartest';
import ztest from '@numlet/stats-ztest';
import ztest2 from '@numlet/stats-ztest2';
import { random, test } from '@numlet/testing';
import { stdlib } from './peer.ts';

const next = random(30);
const pick = (...choices) => choices[Math.floor(next() * choices.length)];
const sample = (n = pick(3, 4, 9, 30, 200)) => Array.from({ length: n }, () => 10 * next() * next());
const sided = () => ({ alpha: pick(0.01, 0.05, 0.2), alternative: pick('two-sided', 'less', 'greater') });

function groups() {
  const samples = Array.from({ length: pick(2, 3, 6) }, () => sample());
  const labels = samples.flatMap((values, k) => values.map(() => `group ${k}`));
  return pick(samples, [...samples, { alpha: 0.3 }], [samples.flat(), { groups: labels }]);
}

function scatter() {
  const x = sample(pick(40, 101, 300)).map(
    pick(
      (value) => value,
      (value) => Math.round(20 * value) / 20,
    ),
  );
  const y = x.map((value) => Math.sin(value) + next() + 5 * (next() < 0.05));
  return [x, y, pick({}, { f: 0.3 }, { nsteps: 0, delta: 0 }, { f: 1.5, nsteps: 5, delta: 0.7 })];
}

const CASES = {
  ztest: [ztest, () => [sample(), 1 + 3 * next(), ...pick([], [{ ...sided(), mu: 5 * next() }])]],
  ztest2: [ztest2, () => [sample(), sample(), 1 + next(), 3, ...pick([], [{ ...sided(), difference: next() }])]],
  vartest: [vartest, () => [sample(), sample(), ...pick([], [{ ...sided(), ratio: 0.5 + next() }])]],
  'levene-test': [leveneTest, groups],
  'bartlett-test': [bartlettTest, groups],
  lowess: [lowess, scatter],
};

/** stdlib takes an upper tail from 1, so its error is absolute. */
function agrees(ours, theirs) {
  if (Array.isArray(theirs)) return ours.length === theirs.length && theirs.every((value, i) => agrees(ours[i], value));
  if (typeof theirs === 'function') return typeof ours === 'function';
  return ours === theirs || Math.abs(ours - theirs) <= 1e-10 * Math.abs(theirs) + 1e-13;
}

for (const [name, [routine, argumentsOf]] of Object.entries(CASES)) {
  test(`stats/${name} gives each field that stdlib's does`, (t) => {
    const wrong = [];
    for (let run = 0; run < 100; run++) {
      const args = argumentsOf();
      const [ours, theirs] = [routine(...args), stdlib(`stats/${name}`)(...structuredClone(args))];
      for (const [key, value] of Object.entries(theirs))
        if (!agrees(ours[key], value)) wrong.push(`run ${run}, ${key}: ${ours[key]} for ${value}`);
    }
    t.deepEqual(wrong.slice(0, 3), []);
  });
}
