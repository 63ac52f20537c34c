import argmin from '@numlet/stats-argmin';
import { benchReduction } from '../../../base/engine/reduce/benchmark/suite.ts';

benchReduction(argmin);
