import * as fc from 'fast-check'
import { expect, test } from 'vitest'
import { z } from 'zod'
import { param } from '../param/param.ts'
import { ObjectReader } from './object-reader.ts'
import { QuerySorter } from './query-sorter.ts'

const PIECES = '&a= &a &%61= &ab= &page= &p%61ge= &a+b= &x= & = + %20 %26 %C3%A9 ? # 1 a'.split(' ')

function createSorter() {
  const sorter = new QuerySorter()
  for (const name of ['a', 'ab', 'a b']) sorter.addVar(name, param.string())
  sorter.addObject(new ObjectReader(z.object({ page: z.number(), ab: z.string() }), 'query'))
  return sorter
}

test('each var and object is given what URLSearchParams finds for it', () => {
  const sorter = createSorter()
  const urls = fc.string({ unit: fc.constantFrom(...PIECES), maxLength: 10 })
  const property = fc.property(fc.constantFrom('/?', '/?', '/'), urls, (start, rest) => {
    const { searchParams } = new URL(start + rest, 'http://localhost')
    const { bySlot, byObject } = sorter.sort(start + rest)
    for (const [slot, name] of ['a', 'ab', 'a b'].entries()) {
      const values = bySlot[slot]?.values ?? []
      expect(values.map((value) => value ?? '')).toEqual(searchParams.getAll(name))
    }
    // The object has no field for these two vars.
    const expected = [...searchParams].filter(([key]) => key && key !== 'a' && key !== 'a b')
    expect((byObject[0] ?? []).map(([key, value]) => [key, value ?? ''])).toEqual(expected)
  })
  fc.assert(property, { seed: 1, numRuns: 2000 })
})

test('escapes that are not UTF-8 mark only the var or the field that holds them', () => {
  const { bySlot, byObject } = createSorter().sort('/?a=%ff&ab=1&%ff=1&page=%ff')
  expect([bySlot[0].misencoded, bySlot[1].misencoded]).toEqual([true, false])
  expect(byObject[0]).toEqual([
    ['ab', '1'],
    ['%ff', undefined],
    ['page', undefined],
  ])
})
