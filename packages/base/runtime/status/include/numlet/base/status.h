// What a function returns if it can fail. It takes its memory from malloc, and has freed it when it returns. A failure
// leaves the outputs as they were, except that after NUMLET_NO_MEMORY they may be written in part.
#ifndef NUMLET_BASE_STATUS_H
#define NUMLET_BASE_STATUS_H

// The numbers never change, but a release may add others.
typedef enum {
  NUMLET_OK = 0,
  NUMLET_NO_MEMORY = 1,
  NUMLET_INVALID_ARGUMENT = 2,
  NUMLET_NOT_FINITE = 3,
  NUMLET_OVERFLOW = 4,
  NUMLET_SINGULAR = 5,
  NUMLET_NOT_SYMMETRIC = 6,
  NUMLET_NOT_POSITIVE_DEFINITE = 7
} numlet_status_t;

// A few words for a message.
static inline const char *numlet_status_text(const numlet_status_t status) {
  switch (status) {
    case NUMLET_OK:
      return "no error";
    case NUMLET_NO_MEMORY:
      return "there is not enough memory";
    case NUMLET_INVALID_ARGUMENT:
      return "an argument is out of range, or an array is NULL";
    case NUMLET_NOT_FINITE:
      return "an element is NaN or infinite";
    case NUMLET_OVERFLOW:
      return "the result overflows";
    case NUMLET_SINGULAR:
      return "the matrix is singular to working precision";
    case NUMLET_NOT_SYMMETRIC:
      return "the matrix is not symmetric";
    case NUMLET_NOT_POSITIVE_DEFINITE:
      return "the matrix is not positive definite to working precision";
  }
  return "an unknown status";
}

#endif
