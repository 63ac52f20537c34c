import exponential from '@numlet/random-array-exponential';
import { testArray } from '../../../../base/random/test/suite.ts';

testArray('exponential', exponential, false);
