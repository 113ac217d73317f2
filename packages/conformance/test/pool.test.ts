// Under load, with clients that leave and handlers that fail, a pool gets every connection back.
import { once } from 'node:events'
import { from, HttpError, param, route } from '@withvars/core'
import { Pool } from 'tarn'
import { expect, test } from 'vitest'
import { hosts } from './hosts/index.ts'
import { start } from './http.ts'

const REQUESTS = 10_000
const AT_ONCE = 100
const POOL_SIZE = 5

const LEAVING = ['leaves the queue', 'leaves the handler', 'leaves the stream', 'leaves the close']
const FAILING = ['throws', 'refuses', 'fails to open another', 'fails to close']

/** Of each ten requests, one leaves and one fails, in each of those ways by turns. */
function fateOf(id) {
  return [LEAVING, FAILING][id % 10]?.[Math.floor(id / 10) % 4] ?? 'succeeds'
}

const newest = [...new Map(hosts.map((host) => [host.family, host])).values()]

test.each(newest)('the pool ends full on $name', { timeout: 180_000 }, async (host) => {
  const pool = new Pool({ create: async () => ({}), destroy() {}, min: POOL_SIZE, max: POOL_SIZE })
  const inFlight = new Map()
  const counts = { opened: 0, closed: 0, usedWhenClosed: 0 }

  /** Has the client leave, and waits until the server knows. */
  function leave(id, { signal }) {
    inFlight.get(id).destroy()
    return once(signal, 'abort')
  }

  const id = param.int()
  const connection = from.resource({ id }, async (req, { id }, use) => {
    const { promise } = pool.acquire()
    if (fateOf(id) === 'leaves the queue') inFlight.get(id).destroy()
    const client = await promise
    counts.opened++
    client.user = id
    try {
      const used = await use(client)
      if (fateOf(id) === 'leaves the close') await leave(id, req)
      if (fateOf(id) === 'fails to close') throw new Error('fails to close')
      return used
    } finally {
      client.user = undefined
      if (pool.release(client)) counts.closed++
    }
  })
  const another = from.resource({ id, connection }, async (_req, { id }, use) => {
    if (fateOf(id) === 'fails to open another') throw new Error('fails to open another')
    return use(true)
  })

  const work = route('GET /:id', { id, connection, another }, async (req, res, vars) => {
    const fate = fateOf(vars.id)
    function query() {
      if (vars.connection.user !== vars.id) counts.usedWhenClosed++
      return 'row'
    }
    async function* rows() {
      yield query()
      await leave(vars.id, req)
    }
    if (fate === 'throws') throw new Error('throws')
    if (fate === 'refuses') throw new HttpError(409)
    if (fate === 'leaves the stream') return res.stream(rows())
    // A query takes a turn of the event loop, in which other requests join the queue.
    await (fate === 'leaves the handler' ? leave(vars.id, req) : new Promise(setImmediate))
    res.text(query())
  })

  await using app = await start(host, ({ mount }) => mount([work]))

  function send(id) {
    return new Promise((resolve) => {
      const request = app.open(`/${id}`).end()
      inFlight.set(id, request)
      request.on('error', () => resolve('left'))
      request.on('response', (response) => {
        response
          .resume()
          .on('close', () => resolve(response.complete ? response.statusCode : 'left'))
      })
    })
  }

  const outcomes = []
  let next = 0
  async function sendInTurn() {
    while (next < REQUESTS) {
      const id = next++
      outcomes.push(`${fateOf(id)}: ${await send(id)}`)
      inFlight.delete(id)
    }
  }
  await Promise.all(Array.from({ length: AT_ONCE }, sendInTurn))

  expect(tally(outcomes)).toEqual({
    'succeeds: 200': 8000,
    ...Object.fromEntries(LEAVING.map((fate) => [`${fate}: left`, 250])),
    ...Object.fromEntries(
      FAILING.map((fate) => [`${fate}: ${fate === 'refuses' ? 409 : 500}`, 250]),
    ),
  })
  await expect
    .poll(() => counts, { timeout: 10_000 })
    .toEqual({ opened: REQUESTS, closed: REQUESTS, usedWhenClosed: 0 })
  expect([pool.numFree(), pool.numUsed(), pool.numPendingAcquires()]).toEqual([POOL_SIZE, 0, 0])
  expect(tally(app.errors.map(({ message }) => message))).toEqual({
    throws: 250,
    'fails to open another': 250,
    'fails to close': 250,
  })
  await pool.destroy()
})

function tally(texts) {
  const counts = {}
  for (const text of texts) counts[text] = (counts[text] ?? 0) + 1
  return counts
}
