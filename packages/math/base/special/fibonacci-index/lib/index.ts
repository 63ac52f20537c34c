import { checkNumber } from '@numlet/base-check';
import { scalarOf } from '@numlet/base-input';

// ln(phi), and the logarithm of sqrt(5) to the base phi, where phi is the golden ratio.
const LN_PHI = 0.48121182505960347;
const LOG_SQRT5 = 1.6722759381845549;

/** The n for which `F` is the nth Fibonacci number; NaN unless `F` is an integer above 1. */
function fibonacciIndex(F: number): number {
  F = scalarOf(F);
  checkNumber('fibonacciIndex', 'F', F);
  if (!Number.isInteger(F) || F <= 1) return NaN;
  // Binet's formula gives phi^n = sqrt(5) F + 1/2, nearly. sqrt(5) stays outside the logarithm, or it could overflow.
  return Math.floor(Math.log(F + 0.22360679774997896) / LN_PHI + LOG_SQRT5 + 0.5);
}

export { fibonacciIndex as default, fibonacciIndex };
