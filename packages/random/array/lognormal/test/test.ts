import lognormal from '@numlet/random-array-lognormal';
import { testArray } from '../../../../base/families/random/random/test/suite.ts';

testArray('lognormal', lognormal, false);
