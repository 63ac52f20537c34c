import betaincinv from '@numlet/math-base-special-betaincinv';
import { testFunction } from '../../../../../base/numerics/special/test/suite.ts';

testFunction('betaincinv', betaincinv, ['p', 'a', 'b'], ['upper']);
