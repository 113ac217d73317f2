import { expect, test } from 'vitest'
import { partsOf } from './parts.ts'

const map = `1000 100 JS:*'stale file:///app/old.mjs:1:1
1000 100 JS:*'send file:///app/packages/core/dist/index.mjs:3:5
2000 100 JS:*'emit node:events:9:1
`

const profile = `fn=0x0000000000001000'0x0000000000002000
0 40
cfn=Builtins_ObjectKeys'0x0000000000001000
calls=2 0
0 60
+1 20

fn=Builtins_ObjectKeys'0x0000000000001000'0x0000000000002000
0 60

fn=0x0000000000002000
0 10

fn=uv_run'main
12 4

totals: 134
`

test('native code counts once, for the nearest JavaScript function that called it', () => {
  const parts = partsOf(profile, map, 2)
  expect(
    parts.map(({ name, instructions, natives }) => [name, instructions, [...natives]]),
  ).toEqual([
    ['send core/dist/index.mjs:3:5', 60, [['ObjectKeys', 30]]],
    ['emit node:events:9:1', 5, []],
    ['(native code alone)', 2, [['uv_run', 2]]],
  ])
})
