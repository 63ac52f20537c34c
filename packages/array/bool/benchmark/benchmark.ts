import BooleanArray from '@numlet/array-bool';
import { benchPacked } from '../../../base/packed/benchmark/suite.ts';

benchPacked(BooleanArray, true);
