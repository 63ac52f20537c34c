import { fc, property, SPECIALS, same, test, throws } from '@numlet/testing';

/** The tests of a complex number whose parts are those of a `Storage`. */
export function testComplex(name, Type, Storage) {
  test(`${name} holds its parts at its own precision`, (t) => {
    const agrees = (re, im) => {
      const [z, parts] = [new Type(re, im), Storage.of(re, im)];
      return Object.is(z.re, parts[0]) && Object.is(z.im, parts[1]);
    };
    property(t, fc.property(fc.double(), fc.double(), agrees));
    for (const part of SPECIALS) t.ok(agrees(part, 0.1) && agrees(0.1, part), `${part}`);
    const [z, bytes] = [new Type(1, 2), Storage.BYTES_PER_ELEMENT];
    same(t, [Type.name, Type.BYTES_PER_ELEMENT, z.BYTES_PER_ELEMENT, z.byteLength], [name, bytes, bytes, 2 * bytes]);
    t.deepEqual(Object.keys(z), ['re', 'im']);
  });

  test(`${name} prints as a sum, and as JSON`, (t) => {
    const numbers = [new Type(1, 2), new Type(-1.5, -2), new Type(-0, -0), new Type(NaN, -Infinity)];
    same(t, numbers.map(String), ['1 + 2i', '-1.5 - 2i', '0 + 0i', 'NaN - Infinityi']);
    t.equal(JSON.stringify(new Type(1, -2)), `{"type":"${name}","re":1,"im":-2}`);
  });

  test(`${name} needs two numbers`, (t) => {
    throws(t, () => new Type('1', 2), TypeError, `${name}: re must be a number, but is '1'`);
    throws(t, () => new Type(1), TypeError, `${name}: im must be a number, but is undefined`);
  });
}
