import any from '@numlet/ndarray-any';
import { testQuantifier } from '../../../base/families/ndarray/truth/test/suite.ts';

testQuantifier(any, 'some');
