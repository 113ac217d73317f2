import { STATUS_CODES } from 'node:http'
import { expect, test, vi } from 'vitest'
import { z } from 'zod'
import { titleOf } from '../base/status.ts'
import { validatorOf } from './validate.ts'

test('a Zod schema that is not async makes no promise, and runs its check once', () => {
  const isLong = vi.fn((text) => text.length > 1)
  const validate = validatorOf(
    z.object({ a: z.string().refine(isLong, 'Short').transform(Number) }),
  )
  expect(validate({ a: '42' })).toEqual({ value: { a: 42 } })
  expect(validate({ a: '4' }).issues).toMatchObject([{ path: ['a'], message: 'Short' }])
  expect(isLong).toHaveBeenCalledTimes(2)
})

test('a Zod schema still works by itself afterwards', async () => {
  const schema = z.string().refine(async (text) => text === 'a')
  expect((await validatorOf(schema)('b')).issues).toHaveLength(1)
  expect(await schema.parseAsync('a')).toBe('a')
})

test('a Zod schema that makes new schemas without end is run', () => {
  const node = () => z.object({ next: z.lazy(node).optional() })
  expect(validatorOf(node())({ next: {} })).toEqual({ value: { next: {} } })
})

test('every registered error status has a title', () => {
  const unnamed = Object.keys(STATUS_CODES).filter(
    (code) => code >= 400 && /^(Client|Server) Error$/.test(titleOf(+code)),
  )
  // Node also names Apache's own 509.
  expect(unnamed).toEqual(['509'])
})
