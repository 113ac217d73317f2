import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { parseContentType } from './content-type.ts'

test.each([
  [undefined, '', undefined],
  ['text/plain; charset=', 'text/plain', undefined],
  ['text/plain; note="a;charset=b"; charset=utf-8', 'text/plain', 'utf-8'],
  ['text/plain; charset=latin1; charset=utf-8', 'text/plain', 'latin1'],
])('%s', (header, media, charset) => {
  expect(parseContentType(header)).toEqual({ media, charset })
})

test('case, spaces, quotes and other parameters change nothing', () => {
  const space = fc.constantFrom('', ' ', '\t ')
  const other = fc.constantFrom('', ';', '; a=b', ';q="x;y"')
  const header = fc
    .tuple(space, other, space, fc.constantFrom('', '"'), other)
    .map(([a, b, c, quote, d]) => `application/json${a}${b};${c}charset=${quote}utf-8${quote}${d}`)
  fc.assert(
    fc.property(fc.mixedCase(header), (text) => {
      expect(parseContentType(text)).toEqual({ media: 'application/json', charset: 'utf-8' })
    }),
    { seed: 1, numRuns: 500 },
  )
})
