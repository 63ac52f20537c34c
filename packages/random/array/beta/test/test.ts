import beta from '@numlet/random-array-beta';
import { testArray } from '../../../../base/families/random/random/test/suite.ts';

testArray('beta', beta, false);
