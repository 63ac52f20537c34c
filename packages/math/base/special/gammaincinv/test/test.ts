import gammaincinv from '@numlet/math-base-special-gammaincinv';
import { testFunction } from '../../../../../base/numerics/special/test/suite.ts';

testFunction('gammaincinv', gammaincinv, ['p', 'a'], ['upper']);
