// A route with no resource, guard or `res.after()` pays for none of them. This counts the promises
// and listeners that the packages' own code makes for one request.
import { createHook } from 'node:async_hooks'
import { EventEmitter } from 'node:events'
import { getCallSites } from 'node:util'
import { from, param, route } from '@withvars/core'
import { describe, expect, test } from 'vitest'
import { hosts } from './hosts/index.ts'
import { echo, start } from './http.ts'

/** Whether the nearest caller, other than Node and this file, is one of the packages. */
function isOurs() {
  const caller = getCallSites(30).find(
    ({ scriptName }) => scriptName.includes('/') && !/^node:|unused-features/.test(scriptName),
  )
  return /packages\/[^/]+\/dist\//.test(caller?.scriptName)
}

async function costOf(send) {
  const cost = { promises: 0, listeners: 0 }
  const hook = createHook({
    init(_id, type) {
      if (type === 'PROMISE' && isOurs()) cost.promises++
    },
  })
  const adders = [
    ...['on', 'addListener', 'prependListener'].map((name) => [EventEmitter.prototype, name]),
    [EventTarget.prototype, 'addEventListener'],
  ].map(([owner, name]) => ({ owner, name, add: owner[name] }))
  for (const { owner, name, add } of adders) {
    owner[name] = function (...args) {
      if (isOurs()) cost.listeners++
      return add.apply(this, args)
    }
  }
  hook.enable()
  try {
    expect((await send()).status).toBe(200)
    await new Promise((resolve) => setTimeout(resolve))
  } finally {
    hook.disable()
    for (const { owner, name, add } of adders) owner[name] = add
  }
  return cost
}

const id = param.int()
const page = from.query(param.int())
const routes = [
  route('GET /plain/:id', { id }, echo),
  route('GET /from/:id', { id, page, user: from.request({ page }, () => 'ada') }, echo),
  route('GET /async/:id', { id, user: from.request(async () => 'ada') }, async (_req, res) =>
    res.json(1),
  ),
  route('GET /middleware/:id', { id }, echo, { use: [(_req, _res, next) => next()] }),
  route('GET /after/:id', (_req, res) => res.after(() => {}).json(1)),
]

/** What each cost in the last release without those features. None added a listener. */
const PROMISES = { plain: 0, from: 0, async: 5, middleware: 6 }

describe.each(hosts)('$name', (host) => {
  // The fetch adapter made one more, for any route.
  const extra = host.family === 'fetch' ? 1 : 0

  async function costAt(name) {
    await using app = await start(host, ({ mount }) => mount(routes))
    return await costOf(() => app.send(`/${name}/1?page=2`))
  }

  test.each(Object.keys(PROMISES))('the %s route costs no more than it did', async (name) => {
    const { promises, listeners } = await costAt(name)
    expect(promises).toBeLessThanOrEqual(PROMISES[name] + extra)
    expect(listeners).toBe(0)
  })

  test('the count sees what res.after() costs', async () => {
    const { promises, listeners } = await costAt('after')
    expect(promises).toBeGreaterThan(extra)
    // The fetch host is not given Node's response here, so it has nothing to listen to.
    if (host.family !== 'fetch') expect(listeners).toBeGreaterThan(0)
  })
})
