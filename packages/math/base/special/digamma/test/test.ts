import digamma from '@numlet/math-base-special-digamma';
import { testFunction } from '../../../../../base/numerics/special/test/suite.ts';

testFunction('digamma', digamma, ['x']);
