import { real, erfcx as unchecked } from '@numlet/base-special';

/** The scaled complementary error function, exp(x²) erfc(x). */
function erfcx(x: number): number {
  return unchecked(real('erfcx', 'x', x));
}

export { erfcx as default, erfcx };
