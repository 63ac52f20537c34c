import { real, deg2rad as unchecked } from '@numlet/base-special';

/** Converts an angle from degrees to radians. */
function deg2rad(x: number): number {
  return unchecked(real('deg2rad', 'x', x));
}

export { deg2rad as default, deg2rad };
