// Moves a tile between an array and a register, or folds it, for each precision and back end.

// `from` is the tile's first element. The first two cases become vector code.
#define LOAD(T, value)                                                                         \
  for (int64_t i = 0; i < rows; i++, to += columns) {                                          \
    const T *row = (const T *)from.data + i * from.stride1;                                    \
    if (from.stride2 == 1) {                                                                   \
      for (int64_t j = 0; j < columns; j++) to[j] = (NUMLET_REAL)value(row[j]);                \
    } else if (from.stride2 == 0) {                                                            \
      for (int64_t j = 0; j < columns; j++) to[j] = (NUMLET_REAL)value(row[0]);                \
    } else {                                                                                   \
      for (int64_t j = 0; j < columns; j++) to[j] = (NUMLET_REAL)value(row[j * from.stride2]); \
    }                                                                                          \
  }                                                                                            \
  return

static void TYPED(load)(void *target, const formula_type_t type, const numlet_operand_t from, const int64_t rows,
                        const int64_t columns) {
  NUMLET_REAL *restrict to = target;
  // clang-format off
  switch (type) {
    case FORMULA_FLOAT64: LOAD(double, );
    case FORMULA_FLOAT32: LOAD(float, );
    case FORMULA_BOOL:    LOAD(uint8_t, !!);
    case FORMULA_INT8:    LOAD(int8_t, );
    case FORMULA_UINT8:   LOAD(uint8_t, );
    case FORMULA_INT16:   LOAD(int16_t, );
    case FORMULA_UINT16:  LOAD(uint16_t, );
    case FORMULA_INT32:   LOAD(int32_t, );
    case FORMULA_UINT32:  LOAD(uint32_t, );
  }
  // clang-format on
}

#define STORE(T, value)                                                              \
  for (int64_t i = 0; i < rows; i++, from += columns) {                              \
    T *row = (T *)to.data + i * to.stride1;                                          \
    if (to.stride2 == 1) {                                                           \
      for (int64_t j = 0; j < columns; j++) row[j] = (T)value(from[j]);              \
    } else {                                                                         \
      for (int64_t j = 0; j < columns; j++) row[j * to.stride2] = (T)value(from[j]); \
    }                                                                                \
  }                                                                                  \
  return

#define IS_TRUE(x) (((x) < 0) | ((x) > 0))

static void TYPED(store)(const void *source, const formula_type_t type, const numlet_operand_t to, const int64_t rows,
                         const int64_t columns) {
  const NUMLET_REAL *from = source;
  // clang-format off
  switch (type) {
    case FORMULA_FLOAT64: STORE(double, );
    case FORMULA_FLOAT32: STORE(float, );
    default:              STORE(uint8_t, IS_TRUE);
  }
  // clang-format on
}

#undef LOAD
#undef STORE
#undef IS_TRUE

// The two orders differ only for zeros and NaN, and the union of their bits is then -0 or NaN.
NUMLET_INLINE vf64 TYPED(lesser)(const vf64 a, const vf64 b) {
  return (vf64)((vi64)vf64_min(a, b) | (vi64)vf64_min(b, a));
}

NUMLET_INLINE void TYPED(fold_vector)(const bool sums, vf64 *value, vf64 *error, const vf64 term) {
  if (sums) {
    vf64_two_sum(value, error, term);
  } else {
    *value = TYPED(lesser)(*value, term);
  }
}

// Folds each row of a tile into one accumulator.
static void TYPED(fold_rows)(const void *source, const bool sums, double *values, double *errors, const int64_t rows,
                             const int64_t columns) {
  for (int64_t i = 0; i < rows; i++) {
    const NUMLET_REAL *x = (const NUMLET_REAL *)source + i * columns;
    double value = values[i], error = errors[i];
    int64_t j = 0;
    if (columns >= 8 * F64_LANES) {
      vf64 v[2] = {vf64_load(x, 1), vf64_load(x + F64_LANES, 1)}, e[2] = {{0}, {0}};
      for (j = 2 * F64_LANES; j + 2 * F64_LANES <= columns; j += 2 * F64_LANES) {
        TYPED(fold_vector)(sums, &v[0], &e[0], vf64_load(x + j, 1));
        TYPED(fold_vector)(sums, &v[1], &e[1], vf64_load(x + j + F64_LANES, 1));
      }
      TYPED(fold_vector)(sums, &v[0], &e[0], v[1]);
      for (int k = 0; k < F64_LANES; k++) merge(sums, &value, &error, v[0][k], e[0][k] + e[1][k]);
    }
    for (; j < columns; j++) fold(sums, &value, &error, x[j]);
    values[i] = value;
    errors[i] = error;
  }
}

// Folds each element of a tile into an accumulator of its own.
static void TYPED(fold_each)(const void *source, const bool sums, double *values, double *errors, const int64_t rows,
                             const int64_t columns) {
  const NUMLET_REAL *x = source;
  const int64_t n = rows * columns;
  int64_t k = 0;
  for (; k + F64_LANES <= n; k += F64_LANES) {
    vf64 value = vf64_load(values + k, 1), error = vf64_load(errors + k, 1);
    TYPED(fold_vector)(sums, &value, &error, vf64_load(x + k, 1));
    vf64_store(values + k, 1, value);
    vf64_store(errors + k, 1, error);
  }
  for (; k < n; k++) fold(sums, values + k, errors + k, x[k]);
}
