import argmax from '@numlet/stats-argmax';
import { testPosition } from '../../../base/families/stats/arg-extremes/test/suite.ts';

testPosition(argmax, 1);
