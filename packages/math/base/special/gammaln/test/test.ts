import gammaln from '@numlet/math-base-special-gammaln';
import { testFunction } from '../../../../../base/numerics/special/test/suite.ts';

testFunction('gammaln', gammaln, ['x']);
