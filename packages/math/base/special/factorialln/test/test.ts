import factorialln from '@numlet/math-base-special-factorialln';
import { testFunction } from '../../../../../base/numerics/special/test/suite.ts';

testFunction('factorialln', factorialln, ['x']);
