import iterMultiply from '@numlet/math-iter-ops-multiply';
import { benchOver, drain } from '../../../../../base/iter/benchmark/suite.ts';

benchOver('iterMultiply', (source) => drain(iterMultiply(source, source[Symbol.iterator](), 3)));
