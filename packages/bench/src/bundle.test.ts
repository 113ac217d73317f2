import { gzipSync } from 'node:zlib'
import { expect, test } from 'vitest'
import { bundle, startUpCode } from './bundle.ts'
import { FRAMEWORKS } from './work.ts'

// Messages that only the readers of `from`, and the patterns of `route`, can give.
const MARKS = ['Expected one value, not a list', 'Bad route']

test.each(FRAMEWORKS)('on %s, an app bundles from and route only if it uses them', async (name) => {
  const marksIn = (code) => MARKS.filter((mark) => code.includes(mark))
  expect(marksIn(await bundle('{ withVars, param, HttpError }', `@withvars/${name}`))).toEqual([])
  expect(marksIn(await bundle('{ from, route }', `@withvars/${name}`))).toEqual(MARKS)
})

test('a small Hono app starts with at most 20.4 kB, gzipped', async () => {
  const code = await startUpCode('{ withVars, param, HttpError }', '@withvars/hono')
  expect(gzipSync(code, { level: 9 }).length).toBeLessThan(20_450)
})
