// One app with every kind of var. `clients.test.ts` compares its type with what its document generates.
import { errorFormat, from, group, param, route } from '@withvars/core'
import { jsonSchema } from '@withvars/json-schema'
import { z } from 'zod'

const ok = () => {}
const Task = z
  .object({ id: z.bigint(), due: z.date(), tags: z.array(z.string()) })
  .meta({ id: 'Task' })
const errors = errorFormat(z.object({ error: z.string() }), ({ message }) => ({ error: message }))

const Invalid = z.object({ fields: z.array(z.string()) })
const Message = z.object({ message: z.string() })

const user = from.request(
  {
    token: from.header('Authorization', param.string()),
    sid: from.cookie(param.optional(param.string())),
  },
  () => 'ada',
  { openapi: { responses: { 401: {} } } },
)
const task = from.request({ user, id: param.int() }, (_req, { id }) => id)
const api = group({
  prefix: '/orgs/:org',
  vars: { org: param.oneOf(['a', 'b']) },
  errors,
  invalidStatus: { query: 422 },
})

export const routes = {
  list: api.route(
    'GET /tasks',
    {
      size: from.query('per_page', param.optional(param.int(), 20)),
      since: from.query(param.date()),
      ids: from.query(param.list(param.bigint())),
      done: from.query(z.boolean().optional()),
      code: from.query(z.string().transform(Number)),
      rest: from.queryObject(
        z.object({ n: z.coerce.number(), sort: z.enum(['up', 'down']).default('up') }),
      ),
      filter: from.queryObject('filter', z.object({ owner: z.string().optional() })),
      version: from.header('X-Version', param.number()),
    },
    ok,
    { responses: { 200: z.array(Task) } },
  ),
  update: api.route(
    'PUT /tasks/:id',
    {
      task,
      patch: from.json(
        z.object({ due: z.iso.date().transform((text) => new Date(text)), n: z.int().default(1) }),
      ),
    },
    ok,
    { responses: { 200: Task, 204: null, 409: z.object({ theirs: z.int() }) } },
  ),
  signUp: route(
    'POST /users',
    { form: from.form(z.object({ age: z.int(), address: z.object({ zip: z.string() }) })) },
    ok,
    { responses: { 303: null, 409: z.object({ taken: z.string() }) } },
  ),
  photo: route(
    'PUT /users',
    { form: from.form({ photo: z.file(), draft: param.optional(param.boolean()) }) },
    ok,
  ),
  upload: route('PUT /files/*path', { body: from.stream('image/png') }, ok),
  page: route('GET /pages/:n?', { n: param.optional(param.int()) }, ok, {
    errors: 'throw',
    invalidStatus: 404,
  }),
  report: route('POST /reports/{year}.{format}', z.object({ year: z.int() }), ok),
  note: route(
    'POST /notes',
    {
      note: from.json(
        param.optional(
          jsonSchema({ type: 'object', properties: { text: { type: 'string', nullable: true } } }),
        ),
      ),
    },
    ok,
  ),
  export: route('GET /export/:id', { id: param.int() }, ok, {
    errors: errorFormat({ 400: Invalid, default: Message }, ({ message }) => ({ message })),
    responses: {
      200: { description: 'All', content: { 'text/csv': null, 'application/json': Task } },
      201: { content: { 'text/event-stream': Task } },
      404: { description: 'Gone' },
      default: z.object({ own: z.int() }),
    },
  }),
  fails: route('GET /fails', ok, { responses: { default: Message } }),
  hidden: route('GET /hidden', ok, { openapi: false }),
}
