import { expect, test } from 'vitest'
import { copyData } from './copy.ts'

test('no level of the copy is shared with the original', () => {
  const original = { list: [{ id: 1 }], set: new Set([{ id: 2 }]), map: new Map([[3, { id: 3 }]]) }
  const copy = copyData(original)
  expect(copy).toEqual(original)
  expect(copy.list[0]).not.toBe(original.list[0])
  expect([...copy.set][0]).not.toBe([...original.set][0])
  expect(copy.map.get(3)).not.toBe(original.map.get(3))
})

test('a cycle leads back to the copy', () => {
  const author = { name: 'Ada', posts: [] }
  author.posts.push({ author }, { author })
  const copy = copyData(author)
  expect(copy).not.toBe(author)
  expect(copy.posts.map((post) => post.author === copy)).toEqual([true, true])
})

test('an object that holds others is copied once, however it is reached', () => {
  let level = {}
  for (let depth = 0; depth < 10; depth++) level = { left: level, right: level }
  const copy = copyData(level)
  expect(copy.left).not.toBe(level.left)
  expect(copy.left).toBe(copy.right)
})

test('a key that was added to Object.prototype is not copied', () => {
  Object.prototype.added = { admin: true }
  const keys = Object.keys(copyData({ id: 1 }))
  delete Object.prototype.added
  expect(keys).toEqual(['id'])
})
