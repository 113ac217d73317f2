import { expect, test } from 'vitest'
import { ofParts, ofType, UNKNOWN } from '../../schema/shape.ts'
import { stepsOf } from './key-steps.ts'
import { addValue, BadKey, createBranch } from './key-tree.ts'

const object = (fields, rest) => ofParts('object', (shape) => shape, rest, fields)
const list = (item) => ofParts('array', (shape) => shape, item)
const text = ofType('string')
const size = object({ w: text })

test.each([
  ['a[b][]', UNKNOWN, ['a', 'b', '']],
  ['a[0].b', UNKNOWN, ['a', '0', 'b']],
  ['a[b.c]', UNKNOWN, ['a', 'b.c']],
  ['a[b]c', UNKNOWN, ['a[b]c']],
  ['hub.mode', UNKNOWN, ['hub.mode']],
  ['size.w', object({ size }), ['size', 'w']],
  ['size.w', object({ size, 'size.w': text }), ['size.w']],
  ['submit.x', object({ submit: text }), ['submit.x']],
  ['rows.0.w', object({ rows: list(size) }), ['rows', '0', 'w']],
  ['example.com.w', object({}, size), ['example.com', 'w']],
  ['example.com[w]', object({}, size), ['example.com', 'w']],
])('the steps of %s (%#)', (key, wants, names) => {
  expect(stepsOf(key, wants).map(({ name }) => name)).toEqual(names)
})

/** The values in a query's tree, by the name of the branch that holds them. */
function sort(query) {
  const root = createBranch('')
  for (const [key, value] of new URLSearchParams(query)) {
    addValue(root, key, stepsOf(key, UNKNOWN), value)
  }
  const branches = [root]
  for (const { children = [], added = [] } of branches)
    branches.push(...children.values(), ...added)
  const leaves = branches.filter(({ values }) => values.length > 0)
  return Object.fromEntries(leaves.map(({ name, values }) => [name, values.join()]))
}

test('the values of one key gather on one branch', () => {
  expect(sort('a[b]=1&c=2&a[b][]=3')).toEqual({ 'a[b]': '1,3', c: '2' })
})

test('with no index, a name that comes again begins the next item', () => {
  expect(sort('a[][x]=1&a[][y]=2&a[][x]=3')).toEqual({
    'a[0][x]': '1',
    'a[0][y]': '2',
    'a[1][x]': '3',
  })
})

test("an item's list grows only until another of its fields comes", () => {
  expect(sort('a[][t][]=1&a[][t][]=2&a[][x]=3&a[][t][]=4')).toEqual({
    'a[0][t]': '1,2',
    'a[0][x]': '3',
    'a[1][t]': '4',
  })
})

test.each(['a[__proto__]=1', `a${'[b]'.repeat(9)}=1`])('%s has no place', (query) => {
  expect(() => sort(query)).toThrow(expect.any(BadKey))
})
