import and from '@numlet/math-ops-and';
import { testComplex, testFunction } from '../../../../base/elementwise/test/suite.ts';

testFunction(and, (x, y) => Boolean(x && y), { integers: 'bool' });
testComplex(and, (x, y) => Boolean((x.re || x.im) && (y.re || y.im)));
