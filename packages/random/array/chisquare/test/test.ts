import chisquare from '@numlet/random-array-chisquare';
import { testArray } from '../../../../base/families/random/random/test/suite.ts';

testArray('chisquare', chisquare, false);
