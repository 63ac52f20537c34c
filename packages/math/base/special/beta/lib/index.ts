import { real, beta as unchecked } from '@numlet/base-special';

/** The beta function, Γ(a) Γ(b) / Γ(a + b). */
function beta(a: number, b: number): number {
  return unchecked(real('beta', 'a', a), real('beta', 'b', b));
}

export { beta as default, beta };
