import { join } from 'node:path'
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

/** For a build that holds core. `@withvars/state` is no package: `core/types` declares it. */
export const withCore: UserConfig = {
  ...base,
  deps: { neverBundle: ['@withvars/state'] },
  copy: [{ from: join(import.meta.dirname, 'packages/core/types/*.d.ts') }],
  banner: { dts: '/// <reference path="./state.d.ts" />' },
}
