import argmax from '@numlet/stats-argmax';
import { testPosition } from '../../../base/selection/test/suite.ts';

testPosition(argmax, 1);
