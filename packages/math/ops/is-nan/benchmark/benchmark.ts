// biome-ignore lint/suspicious/noShadowRestrictedNames: for a number it does what the global does
import isNaN from '@numlet/math-ops-is-nan';
import { benchFunction } from '../../../../base/engine/elementwise/benchmark/suite.ts';

benchFunction(isNaN, [[-1, 1]]);
