// Linked with one addon, repeats the calls that record.ts wrote to the given files. Each result and each buffer must be
// the same bits, except that any NaN stands for any other. Prints, for each function, the calls that ran without an
// error.
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "napi.h"
#include "numlet/base/native.h"

typedef struct {
  size_t size;
  unsigned char *data, *expected;
  napi_typedarray_type type;
} buffer_t;

static struct napi_env__ env;
static FILE *input;
static long completed[MAX_VALUES];

static void need(const bool condition, const char *problem) {
  if (condition) return;
  fprintf(stderr, "replay: %s\n", problem);
  exit(2);
}

static double read_number(void) {
  double value;
  need(fread(&value, sizeof value, 1, input) == 1, "the recording is cut short");
  return value;
}

static unsigned char *read_block(size_t *size) {
  *size = (size_t)read_number();
  unsigned char *bytes = malloc(*size + !*size);
  need(bytes && fread(bytes, 1, *size, input) == *size, "the recording is cut short");
  return bytes;
}

// An empty second block means that the call left the buffer as it was.
static buffer_t read_buffer(void) {
  buffer_t buffer = {0};
  size_t changed;
  buffer.data = read_block(&buffer.size);
  buffer.expected = read_block(&changed);
  if (!changed) {
    buffer.expected = realloc(buffer.expected, buffer.size + 1);
    need(buffer.expected, "out of memory");
    memcpy(buffer.expected, buffer.data, buffer.size);
  }
  return buffer;
}

static struct napi_value__ read_value(buffer_t *buffers) {
  struct napi_value__ value = {0};
  value.kind = (int)read_number();
  value.number = read_number();
  buffer_t *buffer = buffers + (size_t)read_number();
  const size_t offset = (size_t)read_number();
  value.length = (size_t)read_number();
  if (value.kind == KIND_ARRAY) {
    value.data = buffer->data + offset;
    buffer->type = (napi_typedarray_type)value.number;
  }
  return value;
}

static bool same(const double a, const double b) { return a == b ? !signbit(a) == !signbit(b) : a != a && b != b; }

static double element(const unsigned char *bytes, const size_t width, const size_t i) {
  return width == 8 ? ((const double *)bytes)[i] : width == 4 ? ((const float *)bytes)[i] : bytes[i];
}

static bool buffer_agrees(const buffer_t *buffer) {
  if (memcmp(buffer->data, buffer->expected, buffer->size) == 0) return true;
  const size_t width = buffer->type == napi_float64_array ? 8 : buffer->type == napi_float32_array ? 4 : 1;
  for (size_t i = 0; i < buffer->size / width; i++) {
    const double actual = element(buffer->data, width, i), expected = element(buffer->expected, width, i);
    if (same(actual, expected)) continue;
    fprintf(stderr, "element %zu is %.17g, and was %.17g\n", i, actual, expected);
    return false;
  }
  return true;
}

static bool call_agrees(const size_t index, napi_callback_info info, const struct napi_value__ expected) {
  env.thrown.kind = KIND_UNDEFINED;
  const napi_value returned = env.exports[index].method(&env, info);
  const struct napi_value__ actual = env.thrown.kind != KIND_UNDEFINED || !returned ? env.thrown : *returned;
  completed[index] += env.thrown.kind == KIND_UNDEFINED;
  if (actual.kind == expected.kind && same(actual.number, expected.number)) return true;
  fprintf(stderr, "the result is %.17g (kind %d), and was %.17g (kind %d)\n", actual.number, actual.kind,
          expected.number, expected.kind);
  return false;
}

static bool replay_call(void) {
  size_t size, index = 0;
  char *name = (char *)read_block(&size);
  while (index < env.count && strcmp(env.exports[index].utf8name, name) != 0) index++;
  need(index < env.count, "the addon lacks a recorded function");
  const numlet_isa_t isa = (numlet_isa_t)read_number();
  const size_t count = (size_t)read_number();
  struct napi_callback_info__ info = {.count = (size_t)read_number()};
  need(count <= MAX_VALUES && info.count <= MAX_VALUES, "too many arguments");
  buffer_t buffers[MAX_VALUES];
  for (size_t i = 0; i < count; i++) buffers[i] = read_buffer();
  for (size_t i = 0; i < info.count; i++) info.values[i] = read_value(buffers);
  const struct napi_value__ expected = read_value(buffers);

  // A reduction's bits depend on the width of the vectors, so a call needs the back end on which it was recorded.
  numlet_limit_isa(isa);
  bool agrees = numlet_isa() != isa || call_agrees(index, &info, expected);
  for (size_t i = 0; i < count; i++) {
    agrees = agrees && (numlet_isa() != isa || buffer_agrees(&buffers[i]));
    free(buffers[i].data);
    free(buffers[i].expected);
  }
  if (!agrees) {
    fprintf(stderr, "  on instruction set %d in %s(", (int)isa, name);
    for (size_t i = 0; i < info.count; i++) {
      const struct napi_value__ value = info.values[i];
      const bool array = value.kind == KIND_ARRAY;
      fprintf(stderr, array ? "%s[%.0f elements]" : "%s%.17g", i ? ", " : "",
              array ? (double)value.length : value.number);
    }
    fprintf(stderr, ")\n");
  }
  free(name);
  return agrees;
}

int main(const int argc, char **argv) {
  struct napi_value__ exports = {.kind = KIND_OTHER};
  need(napi_register_module_v1(&env, &exports), "the addon did not start");
  int failures = 0;
  for (int i = 1; i < argc; i++) {
    input = fopen(argv[i], "rb");
    need(input, "cannot open a recording");
    for (int next; failures < 5 && (next = getc(input)) != EOF;) {
      ungetc(next, input);
      failures += !replay_call();
    }
    fclose(input);
  }
  for (size_t i = 0; i < env.count; i++) printf("%s %ld\n", env.exports[i].utf8name, completed[i]);
  return failures > 0;
}
