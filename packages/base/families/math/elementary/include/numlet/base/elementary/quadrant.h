#ifndef NUMLET_BASE_ELEMENTARY_QUADRANT_H
#define NUMLET_BASE_ELEMENTARY_QUADRANT_H

// Writes a finite x >= 1/2 as k pi / 2 + r with |r| <= pi / 4. Gives r, to half an ulp and a little, and k modulo 4.
double numlet_reduce_angle(double x, unsigned *quadrant);

#endif
