import '@fastify/rate-limit'
import { group, route } from '@withvars/fastify'

const members = group({ routeOptions: { onRequest: async (request) => request.ip.trim() } })
members.route('GET /', () => {}, { routeOptions: { config: { rateLimit: { max: 5 } } } })
route('GET /', () => {}, { routeOptions: ({ path }) => ({ bodyLimit: path.length }) })
// @ts-expect-error A misspelt hook would never run.
route('GET /', () => {}, { routeOptions: { onrequest: async () => {} } })
