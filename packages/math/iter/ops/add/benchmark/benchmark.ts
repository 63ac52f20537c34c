import iterAdd from '@numlet/math-iter-ops-add';
import { benchOver, drain } from '../../../../../base/families/iter/iter/benchmark/suite.ts';

benchOver('iterAdd', (source) => drain(iterAdd(source, source[Symbol.iterator](), 3)));
