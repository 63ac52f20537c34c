import fromNpy from '@numlet/ndarray-from-npy';
import { fc, property, same, test, throws } from '@numlet/testing';
import { sameArray, valuesOf } from '@numlet/testing/ndarray';
import { bytesOf, CONVERTED, READ, REFUSED } from '../../../base/families/ndarray/npy/test/files.ts';

/** A file of version 1, or if the header is too long for that, of version 2. */
function fileOf(header, data = '') {
  const { length } = header;
  const field =
    length < 65536 ? [1, 0, length % 256, length >> 8] : [2, 0, length % 256, (length >> 8) % 256, length >> 16, 0];
  return bytesOf(`\x93NUMPY${String.fromCharCode(...field)}${header}${data}`);
}

const headerOf = (descr, shape) => `{'descr': '${descr}', 'fortran_order': False, 'shape': ${shape}, }\n`;

test('what NumPy wrote is read at any offset, and copied only where it must be', (t) => {
  for (const { name, dtype, shape, order, native, values, file } of READ) {
    for (const offset of [0, 1, 4, 8, 16]) {
      const memory = new Uint8Array(offset + file.length + 3);
      memory.set(file, offset);
      const x = fromNpy(offset ? memory.subarray(offset) : memory.buffer);
      sameArray(t, x, shape, values, `${name} at ${offset}`);
      t.deepEqual([x.dtype, x.order, x.data.length], [dtype, order, values.length]);
      t.equal(x.data.buffer === memory.buffer, native && offset % x.BYTES_PER_ELEMENT === 0, 'shares memory');
      same(t, memory.subarray(offset, -3), file, 'the bytes are left alone');
    }
  }
});

test('every float16 has its value', (t) => {
  const halves = new Uint16Array(65536).map((_, i) => i);
  const data = Array.from(halves, (half) => String.fromCharCode(half >> 8, half % 256)).join('');
  const expected = Array.from(halves, (half) => {
    const [exponent, fraction] = [(half >> 10) % 32, (half % 1024) / 1024];
    const finite = exponent ? 2 ** (exponent - 15) * (1 + fraction) : 2 ** -14 * fraction;
    return (half >> 15 ? -1 : 1) * (exponent < 31 ? finite : fraction ? NaN : Infinity);
  });
  same(t, fromNpy(fileOf(headerOf('>f2', '(65536,)'), data)).data, expected);
});

test('an int64 is read exactly or not at all', (t) => {
  const claim = fc.property(
    fc.bigInt(-(2n ** 54n), 2n ** 54n),
    fc.bigInt(0n, 9n),
    fc.boolean(),
    (digits, shift, signed) => {
      const value = signed ? BigInt.asIntN(64, digits << shift) : BigInt.asUintN(64, digits << shift);
      const bytes = new Uint8Array(8);
      new DataView(bytes.buffer).setBigInt64(0, value, true);
      try {
        return (
          BigInt(fromNpy(fileOf(headerOf(signed ? '<i8' : '<u8', '()'), String.fromCharCode(...bytes))).get()) === value
        );
      } catch (error) {
        return BigInt(Number(value)) !== value && error instanceof RangeError && error.message.includes(`${value}`);
      }
    },
  );
  property(t, claim, 300);
});

test('the headers of Python 2 and of other writers are read', (t) => {
  const headers = [
    headerOf('|u1', '(2L,)'),
    "{u'descr': u'<u1', u'fortran_order': False, u'shape': (2l, )}",
    '{"shape":(2,),"fortran_order":True,"descr":"u1"}',
    ` {\n\t'descr' : '=u1' ,\r\n'fortran_order':False,'shape':( 2 , )}${' '.repeat(70_000)}\n`,
  ];
  for (const header of headers) sameArray(t, fromNpy(fileOf(header, '\x07\x09')), [2], [7, 9]);
  sameArray(t, fromNpy(new DataView(fileOf(headerOf('|u1', '(1L, 1L)'), '\x07').buffer)), [1, 1], [7]);
  const flags = fromNpy(fileOf(headerOf('|b1', '(3,)'), '\x00\xff\x01'));
  same(t, new Uint8Array(flags.data.buffer), [0, 1, 1]);
});

test('each file that cannot be read is refused by its cause', (t) => {
  const causes = {
    object: /an object dtype/,
    months: /a calendar duration/,
    'no unit': /no unit/,
    structured: /a structured dtype/,
    'structured in version 3': /a structured dtype/,
    void: /void dtype/,
    'long double': /a long double/,
    'inexact int64': /element 1 of the int64 data, -9007199254740993, is not exact/,
    'inexact uint64': /18446744073709551615/,
    npz: /\.npz/,
    'empty npz': /\.npz/,
  };
  for (const [name, file] of Object.entries(REFUSED))
    throws(t, () => fromNpy(file), name.startsWith('inexact') ? RangeError : TypeError, causes[name]);
  for (const source of ['x.npy', [0x93], null, undefined])
    throws(t, () => fromNpy(source), TypeError, /file's contents/);
  throws(t, () => fromNpy(bytesOf('<!doctype html>')), TypeError, /not a \.npy file/);
  for (const [at, byte] of [
    [6, 0],
    [6, 4],
    [7, 1],
  ])
    throws(t, () => fromNpy(READ[0].file.with(at, byte)), RangeError, /version/);
  for (const descr of ['', '<U0', '<M8[x]', '<f3', 'constructor', '<<f8'])
    throws(t, () => fromNpy(fileOf(headerOf(descr, '()'))), TypeError, /unknown/);
  for (const shape of ['(2)', '(-1,)', '(1.5,)', '[2]', '(,)', '(1 1)', '((1,),)', 'None'])
    throws(t, () => fromNpy(fileOf(headerOf('<f8', shape))), TypeError, /malformed/);
  for (const header of ['', '{}', "{'a': 1}", "{'shape': (), 'shape': ()}", `${headerOf('<f8', '(0,)')}x`])
    throws(t, () => fromNpy(fileOf(header)), TypeError, /^fromNpy: the header/);
});

test('a file that holds less than it claims is refused', (t) => {
  const { file } = READ.find(({ name }) => name === 'version 2');
  for (let length = 0; length < file.length; length++)
    throws(t, () => fromNpy(file.subarray(0, length)), RangeError, /too short/);
  throws(t, () => fromNpy(file.with(11, 255)), RangeError, /its header needs 4278190208 bytes/);
  for (const shape of ['(4000000000,)', '(4294967296, 4294967296)', `(${`${'9'.repeat(60)},`.repeat(9)})`])
    throws(t, () => fromNpy(fileOf(headerOf('>f2', shape))), RangeError, /too short: its header's claim/);
  throws(t, () => fromNpy(fileOf(headerOf('<f8', '(0, 99999999999)'))), RangeError, /too large/);
  throws(t, () => fromNpy(fileOf(headerOf('<f8', `(${'1,'.repeat(33)})`))), RangeError, /32 dimensions/);
  const detached = file.slice();
  structuredClone(detached.buffer, { transfer: [detached.buffer] });
  throws(t, () => fromNpy(detached), RangeError, /too short/);
});

test('any header gives a sound array or one of our errors', (t) => {
  const tokens = fc.constantFrom(
    ...'{}()[],:\'"\\ \n\0-.Lu019',
    "'descr'",
    "'shape'",
    "'<c16'",
    'True',
    '1e9',
    '4294967296',
    '__proto__',
  );
  const byte = fc.integer({ min: 0, max: 255 }).map((code) => String.fromCharCode(code));
  const edits = fc.array(fc.tuple(fc.nat(70), fc.nat(3), fc.oneof(tokens, tokens, byte, fc.constant(''))), {
    maxLength: 3,
  });
  const descrs = fc.constantFrom('<f8', '>i4', '|b1', '<f2', '>c8');
  let read = 0;
  const claim = fc.property(
    descrs,
    fc.constantFrom('()', '(2,)', '(2L, 3L)', '(0, 1)'),
    edits,
    (descr, shape, list) => {
      const header = list.reduce(
        (text, [at, cut, put]) => text.slice(0, at) + put + text.slice(at + cut),
        headerOf(descr, shape),
      );
      let x: ReturnType<typeof fromNpy>;
      try {
        x = fromNpy(fileOf(header, '\0'.repeat(64)));
      } catch (error) {
        return (error instanceof TypeError || error instanceof RangeError) && error.message.startsWith('fromNpy: ');
      }
      read++;
      return (
        x.length <= 64 && x.data.length === x.length && valuesOf(x).every((value) => Number(value.re ?? value) === 0)
      );
    },
  );
  property(t, claim, 2000);
  t.ok(read > 100 && read < 1900, `both outcomes are tried: ${read} were read`);
});

test('dates, durations and strings have the values that NumPy gives them', (t) => {
  for (const { name, dtype, shape, values, file } of CONVERTED) {
    const x = fromNpy(file);
    t.deepEqual([x.dtype, x.shape], [dtype, shape], name);
    same(t, valuesOf(x), dtype === 'generic' ? values : values.map(Number), name);
  }
  throws(t, () => fromNpy(fileOf(headerOf('>U1', '()'), '\0\x11\0\0')), RangeError, /beyond Unicode/);
  throws(t, () => fromNpy(fileOf(headerOf('<U99999999999', '()'))), RangeError, /too short/);
});

test('an int64 that float64 lacks is rounded, or a BigInt, if that is asked for', (t) => {
  const [signed, unsigned] = [REFUSED['inexact int64'], REFUSED['inexact uint64']];
  same(t, fromNpy(signed, { int64: 'bigint' }).data, [0n, -(2n ** 53n) - 1n]);
  same(t, fromNpy(unsigned, { int64: 'bigint' }).data, [2n ** 64n - 1n]);
  same(t, fromNpy(signed, { int64: 'round' }).data, [0, -(2 ** 53)]);
  same(t, fromNpy(unsigned, { int64: 'round' }).data, [2 ** 64]);
  throws(t, () => fromNpy(signed, { int64: 'number' }), TypeError, /int64 must be one of/);
  t.equal([READ[0].file].map(fromNpy)[0].dtype, 'bool');
});
