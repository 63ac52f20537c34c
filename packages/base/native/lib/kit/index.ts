export type { BuildOptions } from './build.js';
export { addonFile, addonPackages, buildAddon, missingTool } from './build.js';
export type { NativePackage } from './packages.js';
