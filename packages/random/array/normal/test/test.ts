import normal from '@numlet/random-array-normal';
import { testArray } from '../../../../base/families/random/random/test/suite.ts';

testArray('normal', normal, false);
