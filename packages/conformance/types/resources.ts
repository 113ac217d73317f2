import type { PGlite, Transaction as PGliteTransaction } from '@electric-sql/pglite'
import { from, param, redirect, route, type VarsResponse, withVars } from '@withvars/core'
import { from as onExpress } from '@withvars/express'
import { call, createClient, createRequest } from '@withvars/testing'
import { integer, pgTable } from 'drizzle-orm/pg-core'
import type { PgliteDatabase } from 'drizzle-orm/pglite'
import type { Kysely, Transaction } from 'kysely'
import { expectTypeOf } from 'vitest'
import { z } from 'zod'

const invoices = pgTable('invoices', { id: integer().notNull() })
type Tables = { invoices: { id: number } }

declare const drizzle: PgliteDatabase<{ invoices: typeof invoices }>
declare const kysely: Kysely<Tables>
declare const pglite: PGlite
type DrizzleTransaction = Parameters<Parameters<typeof drizzle.transaction>[0]>[0]

// The value's type is that of the library's own transaction.
const tx = from.resource((_req, use) => drizzle.transaction(use))
const transactions = {
  tx,
  wrapped: from.resource((_req, use) => drizzle.transaction((tx) => use(tx))),
  strict: from.resource((_req, use) =>
    drizzle.transaction(use, { isolationLevel: 'serializable' }),
  ),
  trx: onExpress.resource((_req, use) => kysely.transaction().execute(use)),
  raw: from.resource((_req, use) => pglite.transaction(use)),
}
route('POST /', transactions, async (_req, _res, vars) => {
  expectTypeOf(vars.tx).toEqualTypeOf<DrizzleTransaction>()
  expectTypeOf(vars.wrapped).toEqualTypeOf<DrizzleTransaction>()
  expectTypeOf(vars.strict).toEqualTypeOf<DrizzleTransaction>()
  expectTypeOf(vars.trx).toEqualTypeOf<Transaction<Tables>>()
  expectTypeOf(vars.raw).toEqualTypeOf<PGliteTransaction>()
  expectTypeOf(await vars.tx.query.invoices.findMany()).toEqualTypeOf<{ id: number }[]>()
  // @ts-expect-error An id is a number.
  vars.tx.insert(invoices).values({ id: 'one' })
  // @ts-expect-error There is no such table.
  vars.trx.selectFrom('orders')
})

// With vars of its own, and as another var's.
declare function connect(tenant: string): Promise<{ tenant: string; release(): void }>
const tenant = from.header('x-tenant', param.string())
const connection = from.resource({ tenant }, async (_req, vars, use) => {
  expectTypeOf(vars).toEqualTypeOf<{ tenant: string }>()
  const client = await connect(vars.tenant)
  try {
    const used = await use(client)
    expectTypeOf(used.status).toEqualTypeOf<number>()
    return used
  } finally {
    client.release()
  }
})
const tenantTx = from.resource({ tenant }, (_req, _vars, use) => kysely.transaction().execute(use))
const name = from.request({ connection }, (_req, vars) => vars.connection.tenant)
withVars({ name, tenantTx }, (_req, _res, vars) =>
  expectTypeOf(vars).toEqualTypeOf<{ name: string; tenantTx: Transaction<Tables> }>(),
)

// @ts-expect-error The return is forgotten.
from.resource(async (_req, use) => {
  await drizzle.transaction(use)
})
// @ts-expect-error The return is forgotten in the library's callback.
from.resource((_req, use) => drizzle.transaction(async (tx) => void (await use(tx))))
// @ts-expect-error The return is forgotten, with vars.
from.resource({ tenant }, async (_req, vars, use) => {
  await use(vars.tenant)
})
// @ts-expect-error One branch does not return.
from.resource(async (req, use) => (req.method === 'GET' ? undefined : use(1)))
// @ts-expect-error It returns the value, as a from.request var would.
from.resource(() => connect('a'))
// @ts-expect-error A status alone is not what use() gave.
from.resource(async (_req, use) => ({ status: (await use(1)).status }))
// @ts-expect-error A var cannot need the body.
from.resource({ body: from.json(z.string()) }, (_req, _vars, use) => use(1))

const byId = from.resource({ id: param.int() }, (_req, { id }, use) => use(id))
route('GET /:id', { byId }, (_req, _res, vars) => expectTypeOf(vars.byId).toEqualTypeOf<number>())
// @ts-expect-error The pattern has no id.
route('GET /:key', { byId }, () => {})

// A test gives it a value of the same type, or runs it by hand.
const show = route('GET /:id', { byId }, (_req, res, vars) => res.json(vars.byId))
createClient([show]).with(byId, 1)
// @ts-expect-error The value is a number.
createClient([show]).with(byId, 'one')
// @ts-expect-error The handler needs the value.
call(show, { id: '1' })
expectTypeOf(await byId.read(createRequest(), { id: 1 }, async (id) => [id])).toEqualTypeOf<
  number[]
>()
tx.read(createRequest(), async (value) => expectTypeOf(value).toEqualTypeOf<DrizzleTransaction>())

// from.response() is the request's res, and redirect() adds nothing to a var's type.
const user = from.request({ res: from.response() }, (req, { res }) => {
  expectTypeOf(res).toEqualTypeOf<VarsResponse>()
  // @ts-expect-error A status is a number.
  res.status('201')
  return req.cookie('sid') ?? redirect('/login')
})
const timed = from.resource({ res: from.response() }, (_req, { res }, use) => use(res))
withVars({ user, timed }, (_req, _res, vars) =>
  expectTypeOf(vars).toEqualTypeOf<{ user: string; timed: VarsResponse }>(),
)
// @ts-expect-error It takes no schema.
from.response(z.string())
// @ts-expect-error It has to be called.
from.request({ res: from.response }, () => {})
