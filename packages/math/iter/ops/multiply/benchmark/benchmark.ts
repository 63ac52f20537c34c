import iterMultiply from '@numlet/math-iter-ops-multiply';
import { benchOver, drain } from '../../../../../base/families/iter/iter/benchmark/suite.ts';

benchOver('iterMultiply', (source) => drain(iterMultiply(source, source[Symbol.iterator](), 3)));
