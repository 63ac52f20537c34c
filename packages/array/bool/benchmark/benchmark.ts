import BooleanArray from '@numlet/array-bool';
import { benchPacked } from '../../../base/data/packed/benchmark/suite.ts';

benchPacked(BooleanArray, true);
