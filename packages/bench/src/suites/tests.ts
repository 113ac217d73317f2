import { deepStrictEqual } from 'node:assert'
import { withVars } from '@withvars/express'
import { createClient, createRecorder, createRequest } from '@withvars/testing'
import express, { type Request, type Response } from 'express'
import mocks from 'node-mocks-http'
import supertest from 'supertest'
import { Bench } from 'tinybench'
import { getUser, intSchema } from '../contestants/shared.ts'
import { progress, type Report, table } from '../report.ts'

const byHand = (req: Request, res: Response) => res.json({ id: Number(req.params.id) })
const app = express().get('/users/:id', withVars(intSchema, getUser))
const client = createClient(app)

const ways: Record<string, () => Promise<unknown>> = {
  async 'Direct call: createRequest and the recorder'() {
    const res = createRecorder()
    await getUser(createRequest('/users/42'), res, { id: 42 })
    return res.result().json()
  },
  async 'Direct call: node-mocks-http'() {
    const { req, res } = mocks.createMocks({ url: '/users/42', params: { id: '42' } })
    await byHand(req, res)
    return res._getJSONData()
  },
  'Express app: one createClient': async () => (await client.get('/users/42')).json(),
  'Express app: a new createClient each time': async () =>
    (await createClient(app).get('/users/42')).json(),
  'Express app: supertest': async () => (await supertest(app).get('/users/42')).body,
}

export async function tests(): Promise<Report> {
  const bench = new Bench({ time: 2000, warmupTime: 1000, throws: true })
  for (const [name, call] of Object.entries(ways)) {
    deepStrictEqual(await call(), { id: 42 }, `${name} gave a wrong answer`)
    bench.add(name, call, { beforeAll: (mode) => progress(`${name}: ${mode}`) })
  }
  const rows = (await bench.run()).map(({ name, result }) => {
    if (result.state !== 'completed') throw new Error(`${name} did not complete`)
    const { p50, mean, rme } = result.latency
    return [
      name,
      `${(p50 * 1000).toFixed(1)} µs`,
      `${(mean * 1000).toFixed(1)} µs ± ${rme.toFixed(1)}%`,
    ]
  })
  return { text: table(['One request, JSON read back', 'Median', 'Mean'], rows) }
}
