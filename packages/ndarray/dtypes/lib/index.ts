import { DTYPES, type DType, kindOf } from '@numlet/base-ndarray';

/** Each group, by the kinds of its dtypes or by their names. */
const GROUPS = {
  all: 'uifcbg',
  typed: 'uifcb',
  numeric: 'uifc',
  real: 'uif',
  floating_point: 'fc',
  real_floating_point: 'f',
  complex_floating_point: 'c',
  integer: 'ui',
  signed_integer: 'i',
  unsigned_integer: 'u',
  boolean: 'b',
  index: ['int32', 'uint8', 'bool', 'generic'],
  typed_index: ['int32', 'uint8', 'bool'],
  integer_index: ['int32'],
  boolean_index: ['bool'],
  mask_index: ['uint8'],
} as const;

export type Kind = keyof typeof GROUPS | `${keyof typeof GROUPS}_and_generic`;

function list(kind: Kind = 'all'): DType[] {
  const name = String(kind).replace(/_and_generic$/, '') as keyof typeof GROUPS;
  if (!Object.hasOwn(GROUPS, name)) return [];
  const group = GROUPS[name];
  const names = typeof group === 'string' ? DTYPES.filter((dtype) => group.includes(kindOf(dtype))).sort() : [...group];
  return name === kind || names.includes('generic') ? names : [...names, 'generic'];
}

function withNames(): typeof list & { readonly [D in DType]: D } {
  for (const value of DTYPES) Object.defineProperty(list, value, { value, enumerable: true });
  return list as typeof list & { [D in DType]: D };
}

/** The names of the dtypes of a kind, by default all. Each name is also a property. */
const dtypes = /* @__PURE__ */ withNames();

export { dtypes as default, dtypes };
