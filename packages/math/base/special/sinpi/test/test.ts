import sinpi from '@numlet/math-base-special-sinpi';
import { testFunction } from '../../../../../base/numerics/special/test/suite.ts';

testFunction('sinpi', sinpi, ['x']);
