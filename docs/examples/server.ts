// An HTTP server that goes on answering while a worker finds the singular values of a large matrix.
//   npx tsx server.ts 8080
import { createServer, type Server } from 'node:http';
import { fileURLToPath } from 'node:url';
import array from 'numlet/ndarray/array';
import type { NDArray } from 'numlet/ndarray/ctor';
import normal from 'numlet/random/array/normal';
import { Piscina } from 'piscina';

/** How many requests may wait for the worker. */
const MOST_WAITING = 2;

/** A matrix that workers read in place. */
export function sharedMatrix(rows: number, columns: number): NDArray<'float64'> {
  const memory = new SharedArrayBuffer(rows * columns * Float64Array.BYTES_PER_ELEMENT);
  return array(new Float64Array(memory), { shape: [rows, columns] });
}

export function serverOf(matrix: NDArray<'float64'>): Server {
  const filename = new URL('support/svd-worker.mjs', import.meta.url).href;
  const pool = new Piscina<NDArray<'float64'>, number[]>({ filename, minThreads: 1, maxThreads: 1 });
  const server = createServer(async (request, response) => {
    const reply = (status: number, body: unknown): void =>
      void response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(body));
    if (request.url === '/health') return reply(200, 'ok');
    if (request.url !== '/svd') return reply(404, 'no such path');
    if (pool.queueSize >= MOST_WAITING) return reply(503, 'busy');
    try {
      reply(200, await pool.run(matrix));
    } catch (error) {
      reply(500, String(error));
    }
  });
  return server.on('close', () => pool.destroy());
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const matrix = sharedMatrix(2000, 2000);
  normal.assign(0, 1, matrix.data);
  serverOf(matrix).listen(Number(process.argv[2] ?? 8080), 'localhost');
}
