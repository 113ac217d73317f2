import type { UserConfig } from 'tsdown'

/** How every package is built: ESM and CommonJS, each with its own declarations. */
export const base: UserConfig = {
  format: ['esm', 'cjs'],
  target: 'node20.19',
  fixedExtension: true,
  dts: { generator: 'oxc' },
  checks: { legacyCjs: false },
  // Jest under CommonJS cannot run `import()`.
  outputOptions: { dynamicImportInCjs: false },
}
