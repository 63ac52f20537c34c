import gamma from '@numlet/random-array-gamma';
import { testArray } from '../../../../base/families/random/random/test/suite.ts';

testArray('gamma', gamma, false);
