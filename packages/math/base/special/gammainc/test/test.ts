import gammainc from '@numlet/math-base-special-gammainc';
import { testFunction } from '../../../../../base/numerics/special/test/suite.ts';

testFunction('gammainc', gammainc, ['x', 'a'], ['regularized', 'upper']);
