// `from.resource` around the transactions of real query builders, on a real Postgres.
import { once } from 'node:events'
import { text } from 'node:stream/consumers'
import { PGlite } from '@electric-sql/pglite'
import { from, HttpError, redirect, route } from '@withvars/core'
import { sql as drizzleSql } from 'drizzle-orm'
import { drizzle } from 'drizzle-orm/pglite'
import { Kysely, sql as kyselySql, PGliteDialect } from 'kysely'
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest'
import { z } from 'zod'
import { empty } from '../../../examples/notes/test/database.ts'
import { hosts } from './hosts/index.ts'
import { start } from './http.ts'

const pg = await PGlite.create(await empty())
await pg.exec('create table invoices (id int unique deferrable initially deferred)')
afterAll(() => pg.close())
beforeEach(() => pg.exec('delete from invoices'))

/** PGlite has one connection, so this also waits for a transaction that is still open. */
const saved = async () => (await pg.query('select id from invoices')).rows.map(({ id }) => id)

const drizzleDb = drizzle(pg)
const kyselyDb = new Kysely({ dialect: new PGliteDialect({ pglite: pg }) })
const builders = [
  {
    name: 'Drizzle',
    tx: from.resource((_req, use) => drizzleDb.transaction(use)),
    run: (tx, text) => tx.execute(drizzleSql.raw(text)),
  },
  {
    name: 'Kysely',
    tx: from.resource((_req, use) => kyselyDb.transaction().execute(use)),
    run: (tx, text) => kyselySql.raw(text).execute(tx),
  },
]

describe.each(builders)('$name', ({ tx, run }) => {
  const insert = (tx, id) => run(tx, `insert into invoices values (${id})`)
  let seenAfter
  let goOn

  /** Each route saves invoice 1, and then does this. */
  const endings = {
    commit: (res) => res.status(201).json({ id: 1 }),
    throw: () => Promise.reject(new Error('The handler failed')),
    refuse: () => Promise.reject(new HttpError(409)),
    'wrong-shape': (res) => res.status(201).json({ id: 'one' }),
    'thrown-redirect': () => redirect('/next', 303),
    redirect: (res) => res.redirect('/next', 303),
    async duplicate(res, tx) {
      await insert(tx, 1)
      res.status(201).json({ id: 1 })
    },
    async 'caught-query'(res, tx) {
      await run(tx, 'select 1 / 0').catch(() => {})
      res.status(201).json({ id: 1 })
    },
    async 'duplicate-204'(res, tx) {
      await insert(tx, 1)
      res.status(204).stream(ReadableStream.from(['unsent']))
    },
    async sized(res, tx, req) {
      const { chunks, isDuplicate } = JSON.parse(req.header('x-plan'))
      if (isDuplicate) await insert(tx, 1)
      res.header('content-length', `${chunks.join('').length}`).stream(slowToEnd(chunks))
    },
    rows: (res, tx, req) => res.stream(rows(tx, once(req.signal, 'abort'))),
  }

  /** It ends only once the client has the headers, so that they cannot become a 500. */
  async function* slowToEnd(chunks) {
    yield* chunks
    await goOn.promise
  }

  /** It reads through a cursor, which lives only as long as its transaction. */
  async function* rows(tx, left) {
    await insert(tx, 2)
    await run(tx, 'declare each_row cursor for select id from invoices order by id')
    const next = async () => (await run(tx, 'fetch each_row')).rows[0]
    for (let row = await next(); row; row = await next()) {
      yield `${row.id}\n`
      await Promise.race([goOn.promise, left])
    }
  }

  const routes = Object.entries(endings).map(([name, end]) =>
    route(
      `POST /${name}`,
      { tx },
      async (req, res, { tx }) => {
        await insert(tx, 1)
        res.after(async () => seenAfter.push(await saved()))
        await end(res, tx, req)
      },
      name === 'wrong-shape' ? { responses: { 201: z.object({ id: z.int() }) } } : {},
    ),
  )

  describe.each(hosts)('on $name', (host) => {
    let app
    beforeAll(async () => {
      app = await start(host, ({ mount }) => mount(routes))
      return app.close
    })
    beforeEach(() => {
      app.errors.length = 0
      seenAfter = []
      goOn = Promise.withResolvers()
    })
    const post = (path) => app.send(path, { method: 'POST' })
    const poll = (read) => expect.poll(read, { interval: 5, timeout: 10_000 })

    async function firstRow() {
      const [response] = await once(app.open('/rows', { method: 'POST' }).end(), 'response')
      expect(`${await once(response, 'data')}`).toBe('1\n')
      return response
    }

    test.each([
      ['/commit', 201],
      ['/redirect', 303],
    ])('%s commits, and later work sees the row', async (path, status) => {
      expect([(await post(path)).status, await saved(), app.errors]).toEqual([status, [1], []])
      await poll(() => seenAfter).toEqual([[1]])
    })

    test.each([
      ['a throw', '/throw', 500, /The handler failed/],
      ['an HttpError', '/refuse', 409],
      ['redirect()', '/thrown-redirect', 303],
      ['a failed response schema', '/wrong-shape', 500, /schema/],
      ['a commit that breaks a deferred constraint', '/duplicate', 500, /duplicate key/],
      ['a failed commit under a 204 with a stream', '/duplicate-204', 500, /duplicate key/],
      ['a failed query that the handler caught', '/caught-query', 500, /abort|roll/i],
    ])('%s saves nothing', async (_name, path, status, error) => {
      expect([(await post(path)).status, await saved(), seenAfter]).toEqual([status, [], []])
      expect(app.errors.map(String)).toEqual(error ? [expect.stringMatching(error)] : [])
    })

    test('rows stream from the open transaction, which commits at their end', async () => {
      const response = await firstRow()
      expect(pg.isInTransaction()).toBe(true)
      goOn.resolve()
      expect(`${await response.toArray()}`).toBe('2\n')
      expect([await saved(), app.errors]).toEqual([[1, 2], []])
      await poll(() => seenAfter).toEqual([[1, 2]])
    })

    describe.each([[['abc']], [['ab', 'c', '']], [[]]])('a Content-Length for %j', (chunks) => {
      async function download(isDuplicate) {
        const headers = { 'x-plan': JSON.stringify({ chunks, isDuplicate }) }
        const request = app.open('/sized', { method: 'POST', headers })
        const [response] = await once(request.end(), 'response')
        goOn.resolve()
        return text(response)
      }

      test('is met once the transaction has committed', async () => {
        expect([await download(false), pg.isInTransaction()]).toEqual([chunks.join(''), false])
        await poll(() => seenAfter).toEqual([[1]])
      })

      test('is not met if the commit fails', async () => {
        using _log = vi.spyOn(console, 'error').mockImplementation(() => {})
        await expect(download(true)).rejects.toThrow('aborted')
        expect([await saved(), seenAfter]).toEqual([[], []])
      })
    })

    test('a client that leaves the stream lets the transaction commit', async () => {
      const response = await firstRow()
      response.destroy()
      expect(await saved()).toEqual([1, 2])
    })

    test('a stream that fails rolls back, and breaks the connection', async () => {
      // Hono's server logs it.
      using _log = vi.spyOn(console, 'error').mockImplementation(() => {})
      const response = await firstRow()
      goOn.reject(new Error('The source failed'))
      await expect(response.toArray()).rejects.toThrow('aborted')
      expect([await saved(), seenAfter]).toEqual([[], []])
    })
  })
})
