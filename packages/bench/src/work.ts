/** One request, and the JSON that every contestant must answer. */
export interface Work {
  title: string
  path: string
  body?: string
  answer: unknown
  /** A request that every contestant must refuse, by default with a 400, so that none skips its checks. */
  bad: { path: string; body?: string; status?: number }
}

export type WorkName =
  | 'get'
  | 'vars'
  | 'query'
  | 'post'
  | 'checked'
  | 'list'
  | 'nested'
  | 'resource'
  | 'typebox'
  | 'many'

export const FRAMEWORKS = ['express', 'koa', 'hono', 'fastify'] as const
export type Framework = (typeof FRAMEWORKS)[number]

export const MANY = 1000

export const list: { id: number; name: string; price: number; inStock: boolean }[] = Array.from(
  { length: 20 },
  (_, id) => ({
    id,
    name: `Item number ${id}`,
    price: 19.95,
    inStock: true,
  }),
)
const items = list.slice(0, 16)

const order = {
  path: '/orders',
  body: JSON.stringify({ items }),
  answer: { id: 1, items },
  bad: { path: '/orders', body: '{"items":[{}]}', status: 422 },
}

export const works: Record<WorkName, Work> = {
  get: { title: 'GET', path: '/users/42', answer: { id: 42 }, bad: { path: '/users/x' } },
  vars: {
    title: 'Three vars, middleware, async',
    path: '/orgs/acme/users/42/posts/7',
    answer: { org: 'acme', id: 42, post: 7 },
    bad: { path: '/orgs/acme/users/42/posts/x' },
  },
  query: {
    title: 'A path var and three query vars',
    path: '/users/42/posts?page=2&sort=new&tag=node&tag=web',
    answer: { id: 42, page: 2, sort: 'new', tag: ['node', 'web'] },
    bad: { path: '/users/42/posts?page=0&sort=new&tag=node' },
  },
  post: {
    title: '1 kB JSON POST',
    path: '/orders',
    body: JSON.stringify({ items }),
    answer: { count: items.length },
    bad: { path: '/orders', body: '{' },
  },
  checked: {
    title: '1 kB JSON in and out, with schemas',
    ...order,
  },
  list: {
    title: 'A small body in, 20 objects out',
    path: '/search',
    body: '{"text":"Item"}',
    answer: list,
    bad: { path: '/search', body: '{}', status: 422 },
  },
  nested: {
    title: 'A group, two nested vars, a query object',
    path: '/orgs/7/members?key=ada&page=2&sort=new',
    answer: { user: 'ada', org: 7, page: 2, sort: 'new' },
    bad: { path: '/orgs/8/members?key=ada&page=2&sort=new', status: 403 },
  },
  resource: {
    title: 'A transaction as a resource',
    path: '/accounts/42',
    answer: { id: 42, balance: 100 },
    bad: { path: '/accounts/43', status: 404 },
  },
  typebox: {
    title: '1 kB JSON in and out, with TypeBox',
    ...order,
  },
  many: { title: '1,000 routes', path: '/r500/42', answer: { id: 42 }, bad: { path: '/r500/x' } },
}
