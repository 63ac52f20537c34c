import erfcinv from '@numlet/math-base-special-erfcinv';
import { testFunction } from '../../../../../base/numerics/special/test/suite.ts';

testFunction('erfcinv', erfcinv, ['x']);
