import beta from '@numlet/random-array-beta';
import { testArray } from '../../../../base/random/test/suite.ts';

testArray('beta', beta, false);
