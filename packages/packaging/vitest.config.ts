import { defineConfig } from 'vitest/config'

// These download packages and take minutes, so they are kept apart from `pnpm test`.
export default defineConfig({
  test: { include: ['test/*.check.ts'], testTimeout: 300_000, hookTimeout: 900_000 },
})
