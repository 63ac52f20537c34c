import argmin from '@numlet/stats-argmin';
import { testPosition } from '../../../base/selection/test/suite.ts';

testPosition(argmin, -1);
