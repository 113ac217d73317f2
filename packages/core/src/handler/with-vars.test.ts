import { expect, test } from 'vitest'
import { HttpError, param, withVars } from '../index.ts'

const ok = () => {}

test.each([
  [[], 'Expected a handler'],
  [[{ id: param.int() }], 'Expected a handler'],
  [[ok, ok], 'Pass middleware as { use }'],
  [[{ id: param.int }, ok], 'The schema for "id" must be a Standard Schema'],
  [[ok, { use: ok }], '"use" must be an array of functions'],
  [[ok, { invalidStatus: 200 }], '"invalidStatus" must be from 400 to 599, not 200'],
  [[ok, { bodyLimit: '1mb' }], '"bodyLimit" must be a number of bytes, not 1mb'],
  [[ok, { errors: 'ignore' }], `"errors" must be 'respond' or 'throw', not ignore`],
])('a bad set-up throws at registration (%#)', (args, message) => {
  expect(() => withVars(...args)).toThrow(message)
})

test('an HttpError takes only an error status, and can be subclassed', () => {
  class NotFound extends HttpError {}
  expect(() => new HttpError(200)).toThrow('from 400 to 599, not 200')
  expect(new NotFound(404)).toBeInstanceOf(HttpError)
  expect(new HttpError(404)).not.toBeInstanceOf(NotFound)
})
