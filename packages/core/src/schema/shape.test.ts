import { expect, test } from 'vitest'
import {
  allOf,
  anyOf,
  ofParts,
  ofType,
  ofValues,
  partOf,
  remembering,
  takes,
  UNKNOWN,
} from './shape.ts'

const typesOf = (shape) => shape.map(({ type }) => type)

/** A small schema library: `{ type }`, `{ union }`, `{ fields, rest }` or `{ places, rest }`. */
const read = remembering((part) => {
  if (part.union) return anyOf(part.union.map(read))
  if (part.fields) return ofParts('object', read, part.rest, part.fields)
  if (part.places) return ofParts('array', read, part.rest, part.places)
  return ofType(part.type)
})
const [number, boolean] = [{ type: 'integer' }, { type: 'boolean' }]

test('a type that is not understood is given text', () => {
  expect(ofType('integer')).toEqual([{ type: 'number' }])
  expect(ofType('custom')).toBe(UNKNOWN)
  expect(takes(UNKNOWN, 'string')).toBe(true)
})

test('literals make one choice for each of their types', () => {
  const values = ['all', 'none', 0, null]
  expect(ofValues(values)).toEqual(['string', 'number', 'null'].map((type) => ({ type, values })))
})

test('a name finds a field, and a number finds an item', () => {
  const shape = read({ union: [{ fields: { 0: boolean } }, { places: [number], rest: boolean }] })
  expect(typesOf(partOf(shape, '0'))).toEqual(['boolean'])
  expect(typesOf(partOf(shape, 0))).toEqual(['number'])
  expect(typesOf(partOf(shape, 1))).toEqual(['boolean'])
  expect(partOf(shape, 'constructor')).toBe(UNKNOWN)
})

test("a union's field takes what it takes in each member that has it", () => {
  const shape = read({
    union: [{ fields: { a: number } }, { fields: { a: boolean } }, { fields: {} }],
  })
  expect(typesOf(partOf(shape, 'a'))).toEqual(['number', 'boolean'])
})

test('in an intersection, a part that says nothing leaves it to the others', () => {
  expect(typesOf(allOf([UNKNOWN, read(number)]))).toEqual(['number'])
})

test('a recursive union has as many choices at any depth as at the top', () => {
  const node = { union: [] }
  node.union.push({ fields: { next: node } }, { fields: { next: node } })
  expect(['next', 'next', 'next'].reduce(partOf, read(node))).toHaveLength(2)
})

test('a part that cannot be read yet is asked again', () => {
  const lazy = { union: 'not a list yet' }
  expect(read(lazy)).toBe(UNKNOWN)
  lazy.union = [number]
  expect(typesOf(read(lazy))).toEqual(['number'])
})
