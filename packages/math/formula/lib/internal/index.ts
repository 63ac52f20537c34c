// Written by `npm run sync`, from the element-wise routines of numlet/math and their manifests.
// biome-ignore-all lint/suspicious/noShadowRestrictedNames: for a number, isNaN and isFinite do what the globals do
// biome-ignore-all assist/source/organizeImports: tools/lib/functions.ts gives the reason for their order
import type { FunctionList } from '@numlet/base-formulas';
import { add } from '@numlet/math-ops-add';
import { and } from '@numlet/math-ops-and';
import { divide } from '@numlet/math-ops-divide';
import { equal } from '@numlet/math-ops-equal';
import { greater } from '@numlet/math-ops-greater';
import { greaterEqual } from '@numlet/math-ops-greater-equal';
import { isFinite } from '@numlet/math-ops-is-finite';
import { isNaN } from '@numlet/math-ops-is-nan';
import { less } from '@numlet/math-ops-less';
import { lessEqual } from '@numlet/math-ops-less-equal';
import { mod } from '@numlet/math-ops-mod';
import { multiply } from '@numlet/math-ops-multiply';
import { not } from '@numlet/math-ops-not';
import { notEqual } from '@numlet/math-ops-not-equal';
import { or } from '@numlet/math-ops-or';
import { subtract } from '@numlet/math-ops-subtract';
import { where } from '@numlet/math-ops-where';
import { abs } from '@numlet/math-special-abs';
import { acos } from '@numlet/math-special-acos';
import { acosh } from '@numlet/math-special-acosh';
import { asin } from '@numlet/math-special-asin';
import { asinh } from '@numlet/math-special-asinh';
import { atan } from '@numlet/math-special-atan';
import { atan2 } from '@numlet/math-special-atan2';
import { atanh } from '@numlet/math-special-atanh';
import { cbrt } from '@numlet/math-special-cbrt';
import { ceil } from '@numlet/math-special-ceil';
import { clamp } from '@numlet/math-special-clamp';
import { cosh } from '@numlet/math-special-cosh';
import { floor } from '@numlet/math-special-floor';
import { gamma } from '@numlet/math-special-gamma';
import { hypot } from '@numlet/math-special-hypot';
import { max } from '@numlet/math-special-max';
import { min } from '@numlet/math-special-min';
import { round } from '@numlet/math-special-round';
import { signum } from '@numlet/math-special-signum';
import { sinh } from '@numlet/math-special-sinh';
import { sqrt } from '@numlet/math-special-sqrt';
import { tan } from '@numlet/math-special-tan';
import { trunc } from '@numlet/math-special-trunc';
import { cos } from '@numlet/math-special-cos';
import { sin } from '@numlet/math-special-sin';
import { pow } from '@numlet/math-special-pow';
import { log2 } from '@numlet/math-special-log2';
import { log10 } from '@numlet/math-special-log10';
import { log1p } from '@numlet/math-special-log1p';
import { ln } from '@numlet/math-special-ln';
import { gammaln } from '@numlet/math-special-gammaln';
import { tanh } from '@numlet/math-special-tanh';
import { expit } from '@numlet/math-special-expit';
import { exp } from '@numlet/math-special-exp';
import { expm1 } from '@numlet/math-special-expm1';
import { erfinv } from '@numlet/math-special-erfinv';
import { erf } from '@numlet/math-special-erf';
import { erfc } from '@numlet/math-special-erfc';

export const FUNCTIONS: FunctionList = [
  [add, 'dx + dy'],
  [and],
  [divide, '(dx - x / y * dy) / y'],
  [equal],
  [greater],
  [greaterEqual],
  [isFinite],
  [isNaN],
  [less],
  [lessEqual],
  [mod, 'dx - floor(x / y) * dy'],
  [multiply, 'dx * y + x * dy'],
  [not],
  [notEqual],
  [or],
  [subtract, 'dx - dy'],
  [where, 'x ? dy : dz'],
  [abs, 'signum(x) * dx'],
  [acos, '-dx / sqrt((1 - x) * (1 + x))'],
  [acosh, 'dx / (sqrt(x - 1) * sqrt(x + 1))'],
  [asin, 'dx / sqrt((1 - x) * (1 + x))'],
  [asinh, 'dx / hypot(x, 1)'],
  [atan, 'dx / (1 + x * x)'],
  [atan2, 'r = hypot(x, y); (y / r * dx - x / r * dy) / r'],
  [atanh, 'dx / ((1 - x) * (1 + x))'],
  [cbrt, 'dx / (3 * cbrt(x) ** 2)'],
  [ceil, '0'],
  [clamp, 'max(x, y) > z ? dz : x < y ? dy : dx'],
  [cos, '-sin(x) * dx'],
  [cosh, 'sinh(x) * dx'],
  [erf, '2 / sqrt(Math.PI) * exp(-x * x) * dx'],
  [erfc, '-2 / sqrt(Math.PI) * exp(-x * x) * dx'],
  [erfinv, 'e = erfinv(x); sqrt(Math.PI) / 2 * exp(e * e) * dx'],
  [exp, 'exp(x) * dx'],
  [expit, 'expit(x) * expit(-x) * dx'],
  [expm1, 'exp(x) * dx'],
  [floor, '0'],
  [gamma, 'gamma(x) * digamma(x) * dx'],
  [gammaln, 'digamma(x) * dx'],
  [hypot, 'r = hypot(x, y); x / r * dx + y / r * dy'],
  [ln, 'dx / x'],
  [log10, 'dx / (x * Math.LN10)'],
  [log1p, 'dx / (1 + x)'],
  [log2, 'dx / (x * Math.LN2)'],
  [max, 'x < y ? dy : dx'],
  [min, 'x > y ? dy : dx'],
  [pow, '(y == 0 ? 0 : y * x ** (y - 1)) * dx + (x == 0 && y > 0 ? 0 : x ** y * ln(x)) * dy'],
  [round, '0'],
  [signum, '0'],
  [sin, 'cos(x) * dx'],
  [sinh, 'cosh(x) * dx'],
  [sqrt, 'dx / (2 * sqrt(x))'],
  [tan, '(1 + tan(x) ** 2) * dx'],
  [tanh, '4 * expit(2 * x) * expit(-2 * x) * dx'],
  [trunc, '0'],
];

/** The names of those that give booleans. */
// biome-ignore format: a list of words
export type Test = 'and' | 'equal' | 'greater' | 'greaterEqual' | 'isFinite' | 'isNaN' | 'less' | 'lessEqual' | 'not' | 'notEqual' | 'or';
