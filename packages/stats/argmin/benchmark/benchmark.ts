import argmin from '@numlet/stats-argmin';
import { benchReduction } from '../../../base/reduce/benchmark/suite.ts';

benchReduction(argmin);
