import { defineConfig } from 'vitest/config'

export default defineConfig({
  test: {
    include: ['{packages,examples}/*/{src,test}/**/*.test.ts'],
    // A bound on hangs, wide enough for the tests that start a compiler or a server process.
    testTimeout: 60_000,
    hookTimeout: 60_000,
    server: { deps: { external: [/packages\/[^/]+\/dist\//] } },
  },
})
