import { testFamilyBinding } from '../../elementwise/test/binding.node.ts';

const UNARY = ['sin', 'cos', 'tanh', 'expit', 'expm1', 'log1p', 'log2', 'log10'];

testFamilyBinding('@numlet/base-elementary', { ...Object.fromEntries(UNARY.map((name) => [name, 'dd'])), pow: 'ddd' });
