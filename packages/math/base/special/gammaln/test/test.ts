import gammaln from '@numlet/math-base-special-gammaln';
import { testFunction } from '../../../../../base/special/test/suite.ts';

testFunction('gammaln', gammaln, ['x']);
