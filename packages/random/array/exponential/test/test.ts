import exponential from '@numlet/random-array-exponential';
import { testArray } from '../../../../base/families/random/random/test/suite.ts';

testArray('exponential', exponential, false);
