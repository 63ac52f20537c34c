// The task that server.ts gives its worker.
import svd from 'numlet/linalg/svd';
import toArray from 'numlet/ndarray/to-array';

export default (matrix) => toArray(svd(matrix).S);
