// No reduction has WebAssembly, so a bundle needs no calls of kernels. `#kernels` is kernels.node.ts in Node.
export const addInKernel = (): boolean => false;
export const foldInKernel = (): boolean => false;
