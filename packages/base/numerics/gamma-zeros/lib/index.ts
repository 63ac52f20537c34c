// This package has only C.
export {};
