import cospi from '@numlet/math-base-special-cospi';
import { testFunction } from '../../../../../base/numerics/special/test/suite.ts';

testFunction('cospi', cospi, ['x']);
