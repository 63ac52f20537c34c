import powm1 from '@numlet/math-base-special-powm1';
import { testFunction } from '../../../../../base/numerics/special/test/suite.ts';

testFunction('powm1', powm1, ['b', 'x']);
