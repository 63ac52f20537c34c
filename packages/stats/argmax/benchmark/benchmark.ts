import argmax from '@numlet/stats-argmax';
import { benchReduction } from '../../../base/engine/reduce/benchmark/suite.ts';

benchReduction(argmax);
