let loops = 0;

/** A loop of its own for each job, as in a user's program: V8 would make a shared one slow for all. */
export function loop(parameters: string, body: string): (...args: unknown[]) => unknown {
  return new Function(parameters, `// ${loops++}\n${body}`) as () => unknown;
}
