// What the bindings of the kernels that move or pick elements share.
#ifndef NUMLET_BASE_COPY_BINDING_H
#define NUMLET_BASE_COPY_BINDING_H

#include "numlet/base/copy.h"
#include "numlet/base/native/binding.h"

// Integers come in the float array of their size, as the kernels that move elements see only bits.
static const __attribute__((unused)) int SIZES[] = {
    [NUMLET_FLOAT64] = 8, [NUMLET_FLOAT32] = 4, [NUMLET_COMPLEX128] = 16, [NUMLET_BYTES] = 1};

static inline numlet_element_t arg_element(numlet_call_t *call, const numlet_element_t last) {
  return (numlet_element_t)numlet_arg_integer(call, NUMLET_FLOAT64, last);
}

static inline numlet_vector_t arg_run(numlet_call_t *call, const numlet_element_t element, const int64_t N) {
  const numlet_vector_t run = numlet_arg_vector(call, element, N);
  if (run.stride != 1) numlet_call_refuse(call, "completes a vector whose stride is not 1");
  return run;
}

static inline numlet_cells_t cells_of(const numlet_matrix_t m) {
  return (numlet_cells_t){m.data, m.stride1, m.stride2};
}

#endif
