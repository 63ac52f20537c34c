type Class = new (...args: never[]) => object;

/** A constructor that stands for `Inner`, with or without `new`. `Made` is its type. */
export function callable<Made extends Class>(Inner: Class): Made {
  function Outer(...args: never[]): object {
    return new.target && new.target !== Outer ? Reflect.construct(Inner, args, new.target) : new Inner(...args);
  }
  Outer.prototype = Inner.prototype;
  Outer.prototype.constructor = Outer;
  return Object.setPrototypeOf(Object.defineProperty(Outer, 'name', { value: Inner.name }), Inner);
}
