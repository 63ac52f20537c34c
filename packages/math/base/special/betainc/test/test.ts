import betainc from '@numlet/math-base-special-betainc';
import { testFunction } from '../../../../../base/numerics/special/test/suite.ts';

testFunction('betainc', betainc, ['x', 'a', 'b'], ['regularized', 'upper']);
