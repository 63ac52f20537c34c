import { checkOrder, type NDArrayLike, type Order } from '@numlet/base-ndarray';

/** An ndarray's order. */
function order(x: Pick<NDArrayLike, 'order'>): Order {
  return checkOrder('order', x?.order, 'x.order');
}

export { order as default, order };
