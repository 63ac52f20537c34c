import erfinv from '@numlet/math-base-special-erfinv';
import { testFunction } from '../../../../../base/numerics/special/test/suite.ts';

testFunction('erfinv', erfinv, ['x']);
