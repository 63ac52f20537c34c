import argmin from '@numlet/stats-argmin';
import { testPosition } from '../../../base/families/stats/arg-extremes/test/suite.ts';

testPosition(argmin, -1);
