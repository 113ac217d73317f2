import { mkdirSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { openapi } from '@withvars/openapi'
import { expect, test } from 'vitest'
import { routes } from '../types/every-var.ts'
import { at, compile, versions } from './compilers.ts'

// It needs TypeScript 5 as `typescript`, which only the example has.
const { default: generate, astToString } = createRequire(at('../../../examples/notes/'))(
  'openapi-typescript',
)

/** The one difference: a file may be a `Blob`. */
const BINARY = /(Format: binary \*\/\s+\w+: |"image\/png": )string/g

test('Paths is what openapi-typescript generates from the document', async () => {
  const document = openapi(Object.values(routes), { info: { title: 'Every var', version: '1' } })
  const checks = Object.entries(document.paths).flatMap(([path, item]) =>
    Object.keys(item).flatMap((method) =>
      ['parameters', 'requestBody', 'responses'].map((part) => {
        const place = `['${path}']['${method}']['${part}']`
        return `expectTypeOf<Ours${place}>().branded.toEqualTypeOf<paths${place}>()`
      }),
    ),
  )
  const files = {
    'generated.ts': astToString(await generate(document, { defaultNonNullable: false })).replace(
      BINARY,
      '$1Blob | string',
    ),
    'compare.ts': `import type { Paths } from '@withvars/openapi'
      import { expectTypeOf } from 'vitest'
      import type { routes } from '../../types/every-var.ts'
      import type { paths } from './generated.ts'
      type Ours = Paths<typeof routes>
      expectTypeOf<keyof Ours>().toEqualTypeOf<keyof paths>()
      ${checks.join('\n')}`,
    'tsconfig.json': '{ "extends": "../../../../tsconfig.base.json" }',
  }
  const folder = at('../.scratch/paths')
  mkdirSync(folder, { recursive: true })
  for (const [name, text] of Object.entries(files)) writeFileSync(`${folder}/${name}`, text)

  expect(checks).toHaveLength(33)
  for (const version of versions)
    expect(compile(version, folder, '.')).toMatchObject({ stdout: '', status: 0 })
})
