// biome-ignore lint/suspicious/noShadowRestrictedNames: for a number it does what the global does
import isFinite from '@numlet/math-ops-is-finite';
import { testComplex, testFunction } from '../../../../base/engine/elementwise/test/suite.ts';

testFunction(isFinite, Number.isFinite, { integers: 'bool' });
testComplex(isFinite, (x) => Number.isFinite(x.re) && Number.isFinite(x.im));
