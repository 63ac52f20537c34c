import gamma from '@numlet/math-base-special-gamma';
import { testFunction } from '../../../../../base/numerics/special/test/suite.ts';

testFunction('gamma', gamma, ['x']);
