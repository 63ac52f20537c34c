// The loops of the instructions, for each precision and back end.

#define X vreal_load(x + k, 1)
#define Y vreal_load(y + k, 1)
#define Z vreal_load(z + k, 1)
#define EACH(value)                                                           \
  for (int64_t k = 0; k < n; k += REAL_LANES) vreal_store(out + k, 1, value); \
  return

// Every byte of WebAssembly is in a bundle, so there only float64 has the loops of pairs.
#ifdef __wasm__
#define HAS_PAIRS (NUMLET_BITS == 64)
#else
#define HAS_PAIRS true
#endif

// As in JavaScript, 0 and NaN are false.
#define TRUE(v) (vreal_abs(v) > 0)
#define ONE_IF(mask) ((vreal)((mask) & (vint)vreal_splat(1)))

static void TYPED(single)(const int opcode, const int64_t n, NUMLET_REAL *out, const NUMLET_REAL *x,
                          const NUMLET_REAL *y, const NUMLET_REAL *z) {
  // clang-format off
  switch (opcode) {
    case FORMULA_ADD:           EACH(X + Y);
    case FORMULA_SUBTRACT:      EACH(X - Y);
    case FORMULA_MULTIPLY:      EACH(X * Y);
    case FORMULA_DIVIDE:        EACH(X / Y);
    case FORMULA_LESS:          EACH(ONE_IF(X < Y));
    case FORMULA_LESS_EQUAL:    EACH(ONE_IF(X <= Y));
    case FORMULA_GREATER:       EACH(ONE_IF(X > Y));
    case FORMULA_GREATER_EQUAL: EACH(ONE_IF(X >= Y));
    case FORMULA_EQUAL:         EACH(ONE_IF(X == Y));
    case FORMULA_NOT_EQUAL:     EACH(ONE_IF(X != Y));
    case FORMULA_IS_NAN:        EACH(ONE_IF(X != X));
    case FORMULA_IS_FINITE:     EACH(ONE_IF(X - X == 0));
    case FORMULA_AND:           EACH(ONE_IF(TRUE(X) & TRUE(Y)));
    case FORMULA_OR:            EACH(ONE_IF(TRUE(X) | TRUE(Y)));
    case FORMULA_NOT:           EACH(ONE_IF(~TRUE(X)));
    case FORMULA_WHERE:         EACH(vreal_select(TRUE(X), Y, Z));
    case FORMULA_ABS:           EACH(vreal_abs(X));
    case FORMULA_SQRT:          EACH(vreal_sqrt(X));
  }
  // clang-format on
}

// clang-format off
#define THEN(first)                                                    \
  switch (outer) {                                                     \
    case FORMULA_ADD:      EACH(first + Z);                            \
    case FORMULA_MULTIPLY: EACH(first * Z);                            \
    case FORMULA_SUBTRACT: if (on_left) { EACH(first - Z); } EACH(Z - first); \
    default:               if (on_left) { EACH(first / Z); } EACH(Z / first); \
  }

// Two of the four arithmetic operations in one loop, each with its own rounding. The result of x `inner` y is the left or
// the right operand of `outer`, and z is the other.
static void TYPED(pair)(const int inner, const int outer, const bool on_left, const int64_t n, NUMLET_REAL *out,
                        const NUMLET_REAL *x, const NUMLET_REAL *y, const NUMLET_REAL *z) {
  switch (inner) {
    case FORMULA_ADD:      THEN((X + Y))
    case FORMULA_SUBTRACT: THEN((X - Y))
    case FORMULA_MULTIPLY: THEN((X * Y))
    default:               THEN((X / Y))
  }
}
// clang-format on

NUMLET_INLINE NUMLET_REAL *TYPED(address)(const formula_registers_t *registers, const int r) {
  return r < registers->inputs ? (NUMLET_REAL *)registers->input[r]
                               : (NUMLET_REAL *)registers->memory + r * registers->length;
}

static void TYPED(execute)(const formula_instruction_t *code, const int count, const formula_registers_t *registers,
                           const int n) {
  for (const formula_instruction_t *at = code, *end = code + count; at < end;) {
    const formula_instruction_t *now = at++;
    const formula_instruction_t *next = HAS_PAIRS && at < end && is_pair(now, at) ? at++ : NULL;
    NUMLET_REAL *out = at == end && registers->result ? registers->result : TYPED(address)(registers, now->target);
    NUMLET_REAL *x = TYPED(address)(registers, now->operands[0]), *y = TYPED(address)(registers, now->operands[1]);
    if (next) {
      const bool on_left = next->operands[0] == now->target;
      const NUMLET_REAL *other = TYPED(address)(registers, next->operands[on_left ? 1 : 0]);
      TYPED(pair)(now->opcode, next->opcode, on_left, n, out, x, y, other);
      continue;
    }
    NUMLET_REAL *z = TYPED(address)(registers, now->operands[2]);
    if (now->opcode < FORMULA_CALL) {
      TYPED(single)(now->opcode, n, out, x, y, z);
    } else {
      const int64_t size = sizeof *out;
      const numlet_block_t block = {1, n, {out, 0, 1, size}, {{x, 0, 1, size}, {y, 0, 1, size}, {z, 0, 1, size}}};
      registers->kernels[now->opcode - FORMULA_CALL](&block);
    }
  }
}

#undef X
#undef Y
#undef Z
#undef EACH
#undef THEN
#undef HAS_PAIRS
#undef TRUE
#undef ONE_IF
