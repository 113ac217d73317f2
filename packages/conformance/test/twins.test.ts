// A moved route never accepts what its twin refuses, sees a value that its twin did not see, or
// sends a field that its twin did not send. Where it refuses more, docs/moving.md says so.
import { gzipSync } from 'node:zlib'
import * as fc from 'fast-check'
import jwt from 'jsonwebtoken'
import qs from 'qs'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { start } from './http.ts'
import { LIMIT, LOGINS, SECRET, twinApps } from './twin-apps.ts'

const FORM = 'application/x-www-form-urlencoded'
const RUNS = 250

const often = (usual, ...others) =>
  fc.oneof({ weight: 3, arbitrary: fc.constant(usual) }, fc.constantFrom(...others))

const token = `Bearer ${jwt.sign({ sub: 'ada' }, SECRET)}`
const credentials = often(
  { authorization: token },
  {},
  { authorization: `Bearer ${jwt.sign({ sub: 'eve' }, 'another secret')}` },
  { authorization: `Bearer ${jwt.sign({ sub: 'ada' }, SECRET, { expiresIn: -1 })}` },
)

const word = fc.constantFrom('plain', '<script>1</script>', ' é ü ', '5', '{"role":"admin"}')
const meta = fc.record({ name: word, role: word }, { requiredKeys: ['name'] })
const fields = fc.record(
  {
    title: fc.oneof({ weight: 5, arbitrary: word }, fc.tuple(word), fc.constant('x'.repeat(LIMIT))),
    role: word,
    author_id: word,
    stars: fc.constantFrom(3, '4'),
    tags: fc.array(word, { minLength: 1, maxLength: 2 }),
    meta: fc.oneof({ weight: 4, arbitrary: meta }, meta.map(JSON.stringify)),
  },
  { requiredKeys: ['title'] },
)
const syntax = fc.record({
  arrayFormat: fc.constantFrom('repeat', 'brackets', 'indices'),
  allowDots: fc.boolean(),
  encodeValuesOnly: fc.boolean(),
})

function multipart(value) {
  const parts = [...new URLSearchParams(qs.stringify(value))].map(
    ([name, text]) => `--b\r\nContent-Disposition: form-data; name="${name}"\r\n\r\n${text}\r\n`,
  )
  return `${parts.join('')}--b--`
}

const posts = fc
  .record({
    value: fields,
    syntax,
    credentials,
    type: fc.oneof(
      { weight: 2, arbitrary: fc.constantFrom('application/json', FORM) },
      fc.constantFrom(
        'Application/JSON; charset=UTF-8',
        'application/json; charset=utf-16le',
        'application/vnd.api+json',
        'application/x+json',
        'multipart/form-data; boundary=b',
        'text/plain',
        '',
      ),
    ),
    framing: often('plain', 'gzip', 'chunked', 'empty'),
  })
  .map(({ value, syntax, credentials, type, framing }) => {
    let text = type === FORM ? qs.stringify(value, syntax) : JSON.stringify(value)
    if (type.startsWith('multipart')) text = multipart(value)
    const bytes = Buffer.from(framing === 'empty' ? '' : text, /16/.test(type) ? 'utf16le' : 'utf8')
    const headers = {
      ...credentials,
      ...(type && { 'content-type': type }),
      ...(framing === 'gzip' && { 'content-encoding': 'gzip' }),
    }
    const body = framing === 'gzip' ? gzipSync(bytes) : bytes
    return { headers, body, chunked: framing === 'chunked' }
  })

describe.each(twinApps)('$name', (twin) => {
  let app
  beforeAll(async () => {
    app = await start(twin)
  })
  afterAll(() => app.close())

  /** Gives whether both accepted it. `mayRefuse` says if the manual lists the moved route's refusal. */
  async function compare(target, request, mayRefuse = () => false) {
    const hand = await app.send(`/hand${target}`, request)
    const moved = await app.send(`/moved${target}`, request)
    const about = `${target} ${JSON.stringify(request?.headers)} ${request?.body}: ${moved.text}`
    if (moved.status === 200) {
      expect([hand.status, hand.status === 200 && hand.json()], about).toEqual([200, moved.json()])
    } else if (hand.status === 200) expect(mayRefuse(moved), about).toBe(true)
    else if (![400, 422].includes(hand.status)) expect(moved.status, about).toBe(hand.status)
    else expect([400, 415, 422], about).toContain(moved.status)
    return moved.status === 200
  }

  test('bodies of any type, encoding and size, with any credentials', async () => {
    const requests = await fc.sample(fc.tuple(fc.constantFrom(...twin.bodies), posts), {
      seed: 1,
      numRuns: RUNS,
    })
    const accepted = new Set()
    for (const [path, request] of requests) {
      const isForm = request.headers['content-type'] === FORM
      const isOtherKind = isForm ? /json|read/.test(path) : path === '/form'
      const mayRefuse = ({ status }) => status === 415 && isOtherKind
      if (await compare(path, request, mayRefuse)) accepted.add(path)
    }
    expect([...accepted].sort()).toEqual(twin.bodies.toSorted())
  })

  test('queries in any syntax', async () => {
    const requests = await fc.sample(fc.tuple(fc.constantFrom(...twin.queries), fields, syntax), {
      seed: 2,
      numRuns: RUNS / 2,
    })
    let accepted = 0
    for (const [path, value, options] of requests) {
      if (await compare(`${path}?${qs.stringify(value, options)}`)) accepted++
    }
    expect(accepted).toBeGreaterThan(RUNS / 5)
  })

  test('the user, and a response that middleware changes', async () => {
    for (const headers of await fc.sample(credentials, { seed: 3, numRuns: 20 })) {
      expect(await compare('/me', { headers })).toBe(headers.authorization === token)
    }
    const reply = await app.send('/moved/me', { headers: { authorization: token } })
    expect(reply.json()).toEqual({ data: { seen: 'ada' } })
  })

  test.each(['hand', 'moved'])('the session and the rate limit, under /%s', async (side) => {
    const first = await app.send(`/${side}/visits/2`)
    const cookie = first.headers.getSetCookie().map((line) => line.split(';')[0])
    const second = await app.send(`/${side}/visits/3`, { headers: { cookie: cookie.join('; ') } })
    expect(second.json()).toEqual({ data: { seen: 5 } })

    const statuses = []
    for (let count = 0; count <= LOGINS; count++) {
      statuses.push((await app.send(`/${side}/login`, { method: 'POST' })).status)
    }
    expect(statuses).toEqual([...Array(LOGINS).fill(200), 429])
    expect((await app.send(`/${side}/visits/1`)).status).toBe(200)
  })
})
