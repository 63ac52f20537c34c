import erfc from '@numlet/math-base-special-erfc';
import { testFunction } from '../../../../../base/numerics/special/test/suite.ts';

testFunction('erfc', erfc, ['x']);
