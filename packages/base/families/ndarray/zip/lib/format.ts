// The signature that starts each kind of record, and its length without the names and fields that follow it.
export const LOCAL = { signature: 0x04034b50, length: 30 };
export const CENTRAL = { signature: 0x02014b50, length: 46 };
export const END = { signature: 0x06054b50, length: 22 };
export const END64 = { signature: 0x06064b50, length: 56 };
export const LOCATOR = { signature: 0x07064b50, length: 20 };

export const STORED = 0;
export const DEFLATED = 8;

/** A field with this value has its true one in a Zip64 field. */
export const MAX32 = 0xffffffff;
export const MAX16 = 0xffff;

export const damaged = (routine: string, cause: string): TypeError =>
  new TypeError(`${routine}: the archive is damaged: ${cause}`);
