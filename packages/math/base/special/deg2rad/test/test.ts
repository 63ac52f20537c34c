import deg2rad from '@numlet/math-base-special-deg2rad';
import { testFunction } from '../../../../../base/numerics/special/test/suite.ts';

testFunction('deg2rad', deg2rad, ['x']);
