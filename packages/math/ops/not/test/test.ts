import not from '@numlet/math-ops-not';
import { testComplex, testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(not, (x) => !x, { integers: 'bool' });
testComplex(not, (x) => !(x.re || x.im));
