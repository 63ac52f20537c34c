import argmax from '@numlet/stats-argmax';
import { benchReduction } from '../../../base/reduce/benchmark/suite.ts';

benchReduction(argmax);
