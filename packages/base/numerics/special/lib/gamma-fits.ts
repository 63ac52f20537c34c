// Written by tools/fit/special.py.
// biome-ignore-all lint/suspicious/noApproximativeNumericConstant: fitted

/** The positive zero of digamma is the sum of these. */
export const DIGAMMA_ZERO = 1.4616321449683622;
export const DIGAMMA_ZERO_REST = 9.549995429965697e-17;

/** (Gamma(2 + t) - 1 - t) / (t (t - 1)), for t from 0 to 1. The fit is within 2^-60. */
export function gammaFit(t: number): number {
  let p = 7.426003336831469e-6;
  p = p * t - 7.242753455759569e-5;
  p = p * t + 0.0028914185263548943;
  p = p * t - 0.0029350820455763716;
  p = p * t + 0.0010670033477520613;
  p = p * t + 0.2867541296315289;
  p = p * t + 0.5772156649015329;
  let q = 0.00014707879145297654;
  q = q * t - 0.0024389875906021077;
  q = q * t + 0.012311114629574517;
  q = q * t + 0.006168416943409062;
  q = q * t - 0.203575690095926;
  q = q * t + 0.2102832659213117;
  q = q * t + 1.0;
  return p / q;
}

/** ln Gamma(x) / ((x - 1) (x - 2)) at t = x - 1/2, for t from 0 to 2. The fit is within 2^-58. */
export function lnGammaFit(t: number): number {
  let p = 0.0006108865573608026;
  p = p * t + 0.03816425584781658;
  p = p * t + 0.5809652174600145;
  p = p * t + 3.4853399312560427;
  p = p * t + 10.002667062732428;
  p = p * t + 14.992999038777285;
  p = p * t + 11.979841146482135;
  p = p * t + 4.8154032025107245;
  p = p * t + 0.7631532572329335;
  let q = 0.0001245491625914068;
  q = q * t + 0.013367279377711549;
  q = q * t + 0.30802061349830284;
  q = q * t + 2.69025661733658;
  q = q * t + 11.142111865766834;
  q = q * t + 24.423075382632923;
  q = q * t + 29.76580061958057;
  q = q * t + 20.16051023404678;
  q = q * t + 7.0737314775954925;
  q = q * t + 1.0;
  return p / q;
}

/** digamma(x) / (x - its zero) at t = x - 1, for t from 0 to 1. The fit is within 2^-60. */
export function digammaFit(t: number): number {
  let p = 0.00022684992029965993;
  p = p * t + 0.012444165252298038;
  p = p * t + 0.16869726443240354;
  p = p * t + 0.8596499704800538;
  p = p * t + 1.783849666844228;
  p = p * t + 1.2503801375034054;
  let q = 4.010369360961281e-5;
  q = q * t + 0.0034591999015234987;
  q = q * t + 0.06650800592692195;
  q = q * t + 0.48103097872718614;
  q = q * t + 1.5281347837215484;
  q = q * t + 2.1101926912517266;
  q = q * t + 1.0;
  return p / q;
}

/** (atanh(v) - v) / v^3 at t = v^2, for t from 0 to 0.111111. The fit is within 2^-55. */
export function atanhFit(t: number): number {
  let p = -0.02361039251760848;
  p = p * t + 0.22359465538904857;
  p = p * t - 0.5157601554774182;
  p = p * t + 0.3333333333333333;
  let q = 0.028419650654113164;
  q = q * t - 0.40224994458024604;
  q = q * t + 1.530580817458921;
  q = q * t - 2.147280466432276;
  q = q * t + 1.0;
  return p / q;
}

/** sin(pi x) / x at t = x^2, for t from 0 to 0.0625. The fit is within 2^-58. */
export function sinpiFit(t: number): number {
  let p = 0.0004615142326338041;
  p = p * t - 0.007370018276824269;
  p = p * t + 0.08214586894676051;
  p = p * t - 0.5992645289320658;
  p = p * t + 2.550164039873265;
  p = p * t - 5.167712780049954;
  p = p * t + 3.141592653589793;
  return p;
}

/** cos(pi x) at t = x^2, for t from 0 to 0.0625. The fit is within 2^-65. */
export function cospiFit(t: number): number {
  let p = -0.00010355597756807717;
  p = p * t + 0.0019294632193948664;
  p = p * t - 0.025806885434951174;
  p = p * t + 0.23533063018154496;
  p = p * t - 1.3352627688517116;
  p = p * t + 4.058712126416745;
  p = p * t - 4.934802200544679;
  p = p * t + 1.0;
  return p;
}
