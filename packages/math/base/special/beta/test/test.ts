import beta from '@numlet/math-base-special-beta';
import { testFunction } from '../../../../../base/numerics/special/test/suite.ts';

testFunction('beta', beta, ['a', 'b']);
