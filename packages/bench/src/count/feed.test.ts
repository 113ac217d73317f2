import { createServer } from 'node:http'
import { expect, test } from 'vitest'
import { FRAMEWORKS } from '../work.ts'
import { feed } from './feed.ts'

const plan = { work: 'get', name: 'hand', warmUp: 120, batches: 2, batchSize: 3 }

for (const framework of FRAMEWORKS) {
  const { entry } = await import(`../contestants/${framework}.ts`)
  const pairs = Object.entries(entry.contestants).flatMap(([work, contestants]) =>
    ['hand', 'mount'].filter((name) => name in contestants).map((name) => [work, name]),
  )
  test.each(pairs)(`on ${framework}, %s is served correctly by %s`, async (work, name) => {
    const states = []
    await feed(entry, { ...plan, work, name }, (state) => states.push(state))
    expect(states).toEqual(['on', 'off'])
  })
}

test.each([
  ['a wrong body', () => [200, '{"id":41}']],
  ['a wrong status', () => [201, '{"id":42}']],
  ['a body that goes wrong in a batch', (served) => [200, `{"id":${served === 124 ? 41 : 42}}`]],
  ['a bad request that is accepted', () => [200, '{"id":42}'], 200],
])('%s stops the count', async (_title, respond, statusIfBad = 400) => {
  let served = 0
  const server = createServer((req, res) => {
    const [status, body] = req.url === '/users/42' ? respond(++served) : [statusIfBad, '']
    res.statusCode = status
    res.end(body)
  })
  await expect(feed({ create: () => server }, plan, () => {})).rejects.toThrow('wrong response')
})
