/** One request, and the JSON that every contestant must answer. */
export interface Work {
  title: string
  path: string
  body?: string
  answer: unknown
  /** A request that every contestant must refuse, by default with a 400, so that none skips its checks. */
  bad: { path: string; body?: string; status?: number }
}

export type WorkName = 'get' | 'vars' | 'query' | 'post' | 'checked' | 'many'

export const FRAMEWORKS = ['express', 'koa', 'hono', 'fastify'] as const
export type Framework = (typeof FRAMEWORKS)[number]

export const MANY = 1000

const items = Array.from({ length: 16 }, (_, id) => ({
  id,
  name: `Item number ${id}`,
  price: 19.95,
  inStock: true,
}))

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
    path: '/orders',
    body: JSON.stringify({ items }),
    answer: { id: 1, items },
    bad: { path: '/orders', body: '{"items":[{}]}', status: 422 },
  },
  many: { title: '1,000 routes', path: '/r500/42', answer: { id: 42 }, bad: { path: '/r500/x' } },
}
