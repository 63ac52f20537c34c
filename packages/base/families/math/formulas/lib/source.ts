/** A formula's text, and the routine that was given it. */
export interface Source {
  readonly routine: string;
  readonly text: string;
}

/** An error that says where in the text its cause lies. `line` and `column` count from 1. */
export function errorAt(
  Kind: new (message: string) => Error,
  { routine, text }: Source,
  position: number,
  cause: string,
  advice?: string,
): Error {
  const lines = text.slice(0, position).split('\n');
  const line = lines.length;
  const column = lines[line - 1].length + 1;
  const place = `${text.includes('\n') ? `line ${line}, ` : ''}column ${column}`;
  return Object.assign(new Kind(`${routine}: ${cause} at ${place}${advice ? `; ${advice}` : ''}`), { line, column });
}
