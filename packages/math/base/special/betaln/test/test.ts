import betaln from '@numlet/math-base-special-betaln';
import { testFunction } from '../../../../../base/numerics/special/test/suite.ts';

testFunction('betaln', betaln, ['a', 'b']);
