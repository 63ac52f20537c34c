import or from '@numlet/math-ops-or';
import { testComplex, testFunction } from '../../../../base/elementwise/test/suite.ts';

testFunction(or, (x, y) => Boolean(x || y), { integers: 'bool' });
testComplex(or, (x, y) => Boolean(x.re || x.im || y.re || y.im));
