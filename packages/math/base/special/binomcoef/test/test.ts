import binomcoef from '@numlet/math-base-special-binomcoef';
import { testFunction } from '../../../../../base/numerics/special/test/suite.ts';

testFunction('binomcoef', binomcoef, ['n', 'k']);
