export type { BuildOptions } from './build.js';
export { addonFile, addonPackages, buildAddon, missingTool, rebuild } from './build.js';
export type { KernelOptions, Kernels } from './kernels.js';
export { cmake, gyp, kernels } from './kernels.js';
export type { NativePackage } from './packages.js';
