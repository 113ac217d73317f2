import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { param } from '../param/param.ts'
import { createCheck } from './check-sent.ts'

const schemas = fc.constantFrom(
  param.int(),
  param.boolean(),
  param.string({ blank: true }),
  param.optional(param.string(), 'none'),
  param.list(param.int(), { separator: ',' }),
  z.boolean(),
  z.enum(['', 'on']),
  z.array(z.number()),
  z.number().or(z.array(z.number())),
  z.string().or(z.array(z.string())),
)

test('a lone value gives what it gives beside an empty file input, which is left out', () => {
  const property = fc.property(
    schemas,
    fc.constantFrom('query', 'header', 'cookie'),
    fc.constantFrom('1', '1,2', 'on', 'true', 'x', ' ', '', null),
    fc.constantFrom(undefined, ['']),
    (schema, place, value, bracketed) => {
      const check = createCheck(schema, place)
      const beside = check({ values: [value, new File([], '')], bracketed })
      expect(check({ values: [value], bracketed })).toEqual(beside)
    },
  )
  fc.assert(property, { seed: 1, numRuns: 1000 })
})
