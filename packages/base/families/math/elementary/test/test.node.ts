import { testFamilyBinding } from '../../../../engine/elementwise/test/binding.node.ts';

const UNARY = ['exp', 'ln', 'sin', 'cos', 'tanh', 'expit', 'expm1', 'log1p', 'log2', 'log10'];

testFamilyBinding('@numlet/base-elementary', { ...Object.fromEntries(UNARY.map((name) => [name, 'dd'])), pow: 'ddd' });
