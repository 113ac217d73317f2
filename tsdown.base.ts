import { join } from 'node:path'
import type { UserConfig } from 'tsdown'

/** How every package is built: ESM and CommonJS, each with its own declarations. */
export const base: UserConfig = {
  format: ['esm', 'cjs'],
  target: 'node20.19',
  fixedExtension: true,
  // A package's version already tells its files apart, and a hash would end up in an app's bundle.
  hash: false,
  dts: { generator: 'oxc' },
  checks: { legacyCjs: false },
  // Jest under CommonJS cannot run `import()`.
  outputOptions: { dynamicImportInCjs: false },
}

/** For a build that holds core. `@withvars/state` is no package: `core/types` declares it. */
export const withCore: UserConfig = {
  ...base,
  outputOptions: {
    ...base.outputOptions,
    // An app's bundler splits code by file, so what loads on demand needs a file of its own. What
    // that imports has one too, or the files would import each other.
    codeSplitting: {
      includeDependenciesRecursively: false,
      groups: [
        { name: 'base', test: /core.src.(base.[\w-]+|request.body.collect)\.ts$/ },
        {
          name: 'body',
          test: /core.src.request.body.(body|charset|content-type|form|form-field|gunzip|inflate|json|readers|urlencoded)\.ts$/,
        },
      ],
    },
  },
  deps: { neverBundle: ['@withvars/state'] },
  copy: [{ from: join(import.meta.dirname, 'packages/core/types/*.d.ts') }],
  banner: { dts: '/// <reference path="./state.d.ts" />' },
}
