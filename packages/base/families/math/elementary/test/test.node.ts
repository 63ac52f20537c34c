import { readFileSync } from 'node:fs';
import { test } from '@numlet/testing';
import { testFamilyBinding } from '../../../../engine/elementwise/test/binding.node.ts';

const UNARY = 'exp ln sin cos tanh expit expm1 log1p log2 log10 erf erfc erfinv gammaln'.split(' ');
const NORMAL = ['pdf', 'cdf', 'quantile', 'upper_quantile'];

testFamilyBinding('@numlet/base-elementary', {
  ...Object.fromEntries(UNARY.map((name) => [name, 'dd'])),
  ...Object.fromEntries(NORMAL.map((name) => [`normal_${name}`, 'dddd'])),
  pow: 'ddd',
});

test("the special functions' coefficients are those of base/special", (t) => {
  const read = (path) => readFileSync(new URL(path, import.meta.url), 'utf8');
  const source = ['erf', 'gamma'].map((name) => read(`../../../../numerics/special/lib/${name}-fits.ts`)).join('');
  const header = read('../include/numlet/base/elementary/special_coefficients.h').replaceAll('\\\n', '');
  const lists = [...header.matchAll(/^#define (\w+)_([PQ]) (.+)/gm)];
  t.equal(lists.length, 13);
  for (const [, macro, letter, list] of lists) {
    const [body] = new RegExp(`function ${macro.replaceAll('_', '')}Fit\\([^}]+`, 'i').exec(source);
    const terms = [...body.matchAll(new RegExp(`(?:let ${letter} =|${letter} \\* t) ([^;]+);`, 'gi'))];
    const expected = terms.map(([, term]) => Number(term.replace(' ', ''))).reverse();
    t.deepEqual(list.split(',').map(Number), expected, `${macro}_${letter}; run tools/fit/special_header.py`);
  }
});
