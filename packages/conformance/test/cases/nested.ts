import { from, HttpError, param } from '@withvars/core'
import { z } from 'zod'
import { answers, refuses } from './expect.ts'

const echo = (_req, res, vars) => res.json(vars)

/** Each var notes its run in the request's state. */
function noting(name, read) {
  return (req, vars) => {
    req.state.runs = [...(req.state.runs ?? []), name]
    return read(req, vars)
  }
}
const runs = (req, res) => res.json(req.state.runs)

const user = from.request(
  { name: from.header('x-user', param.optional(param.string())) },
  noting('user', (_req, { name }) => name ?? Promise.reject(new HttpError(401))),
)
const ownArticle = from.request(
  { user, id: param.int() },
  noting('article', async (_req, vars) => {
    if (vars.id > 9) throw new HttpError(404)
    if (vars.user !== 'ada') throw new HttpError(403)
    return vars
  }),
)
const title = from.request(
  { user, ownArticle },
  noting('title', () => 'Hi'),
)

const put = (name, id, body) => ({
  params: { id },
  request: {
    headers: { 'content-type': 'application/json', ...(name && { 'x-user': name }) },
    body,
  },
  schema: { article: ownArticle, patch: from.json(z.object({ n: z.int() })) },
  handler: echo,
})
const asAda = { params: { id: '7' }, request: { headers: { 'x-user': 'ada' } } }

let checks = 0
const counted = z.string().transform((text) => `${text}#${++checks}`)

export const nestedCases = [
  { name: 'nested: a 401 comes first', ...put('', 'x', '{}'), check: refuses(401, /Unauth/) },
  { name: "nested: then the var's inputs", ...put('bob', 'x', '{}'), check: refuses(400, /"id"/) },
  { name: 'nested: then its 404', ...put('bob', '10', '{}'), check: refuses(404, /Not Found/) },
  { name: 'nested: or its 403', ...put('bob', '7', '{}'), check: refuses(403, /Forbidden/) },
  { name: 'nested: then the body', ...put('ada', '7', '{}'), check: refuses(422, /"n"/) },
  {
    name: 'nested: each function gets only its own record',
    ...put('ada', '7', '{"n":1}'),
    check: answers({ id: '7', article: { user: 'ada', id: 7 }, patch: { n: 1 } }),
  },
  {
    name: 'nested: a var runs once, however many need it',
    ...asAda,
    schema: { title, me: user, ownArticle },
    handler: runs,
    check: answers(['user', 'article', 'title']),
  },
  {
    name: 'nested: a record that lists a var twice runs it twice',
    ...asAda,
    schema: { a: user, b: user, ownArticle },
    handler: runs,
    check: answers(['user', 'user', 'article']),
  },
  {
    name: 'nested: a shared schema runs once for each name',
    params: { a: 'x', b: 'y' },
    schema: { inner: from.request({ a: counted }, (_req, { a }) => a), a: counted, b: counted },
    handler: (_req, res, { inner, a, b }) => res.json([inner === a, a[0], b[0]]),
    check: answers([true, 'x', 'y']),
  },
  {
    name: 'nested: a var that rejects is reported once',
    schema: ((failing) => ({
      a: from.request({ failing }, () => 1),
      b: from.request({ failing }, () => 2),
    }))(from.request(() => Promise.reject(new Error('db down')))),
    handler: echo,
    throws: /^db down$/,
  },
]
