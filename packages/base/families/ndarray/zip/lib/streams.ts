// The platform's deflate. Its types are declared here, as the library is compiled with neither the DOM's nor Node's.

interface Stream {
  readable: { getReader(): { read(): Promise<{ value?: Uint8Array }>; cancel(): Promise<void> } };
  writable: { getWriter(): { write(chunk: Uint8Array): Promise<void>; close(): Promise<void> } };
}

/** The input goes in parts of this many bytes, as a browser inflates each part whole, to up to 1032 times its size. */
const PART = 2 ** 14;

export function openStream(routine: string, name: 'CompressionStream' | 'DecompressionStream'): Stream {
  try {
    return new (globalThis as unknown as Record<string, new (format: string) => Stream>)[name]('deflate-raw');
  } catch {
    throw new TypeError(`${routine}: a compressed archive needs ${name} with 'deflate-raw', which this platform lacks`);
  }
}

async function feed(stream: Stream, input: Uint8Array): Promise<void> {
  const writer = stream.writable.getWriter();
  // A copy, as browsers refuse shared memory.
  for (let at = 0; at < input.length; at += PART) await writer.write(input.slice(at, at + PART));
  await writer.close();
}

const ignore = (): void => {};

/** Hands each part of the output to `take`. If that throws, the stream is stopped. */
export async function pump(stream: Stream, input: Uint8Array, take: (part: Uint8Array) => void): Promise<void> {
  const reader = stream.readable.getReader();
  // An error in writing reaches the reader too.
  feed(stream, input).catch(ignore);
  try {
    for (let { value } = await reader.read(); value; { value } = await reader.read()) take(value);
  } catch (error) {
    reader.cancel().catch(ignore);
    throw error;
  }
}
