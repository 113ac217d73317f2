import { runInNewContext } from 'node:vm'
import { expect } from 'vitest'
import { answers, refuses } from './expect.ts'

const ok = (_req, res) => res.json('ok')
const mustNotRun = () => expect.unreachable('The handler ran')
const passing = (value) => ({ use: [(_req, _res, next) => next(value)] })
const forgetful = (answer) => (_req, res, next) => {
  answer(res)
  return next()
}

const refusals = {
  'a string': ['unauthorized', { throws: /^unauthorized$/ }],
  "'route'": ['route', { throws: /^route$/ }],
  'a message': [{ message: 'no token' }, { throws: /^no token$/ }],
  'a status': [403, { check: refuses(403, /^Forbidden$/) }],
  '{ status }': [{ status: 401 }, { check: refuses(401, /^Unauthorized$/) }],
  '{ statusCode }': [{ statusCode: 503, message: 'db' }, { check: refuses(503, /^Service/) }],
  '{ status } as text': [{ status: '401' }, { check: refuses(401, /^Unauthorized$/) }],
  'an exposed error of another realm': [
    runInNewContext('Object.assign(new Error("Sign in"), { status: 401, expose: true })'),
    { check: refuses(401, /^Sign in$/) },
  ],
}

const results = [null, '', 0, 1, 200, true, false, [], { id: 1 }, { status: 200 }, { status: 'on' }]

const turnings = {
  'a 401': [(res) => res.status(401).json('no'), 401, '"no"'],
  'a status alone': [(res) => res.status(403), 403, ''],
  'a redirect': [(res) => res.redirect('/login'), 302, ''],
}

export const guardCases = [
  ...Object.entries(refusals).map(([name, [value, outcome]]) => ({
    name: `next() with ${name} refuses`,
    options: passing(value),
    handler: mustNotRun,
    ...outcome,
  })),
  ...results.map((value) => ({
    name: `next(${JSON.stringify(value)}) goes on`,
    options: passing(value),
    handler: ok,
    check: answers('ok'),
  })),
  ...Object.entries(turnings).map(([name, [answer, status, text]]) => ({
    name: `${name} stands though next() follows`,
    options: { use: [forgetful(answer), mustNotRun] },
    handler: mustNotRun,
    check: (reply) => expect([reply.status, reply.text]).toEqual([status, text]),
  })),
  {
    name: 'a status below 300 lets the handler run',
    options: { use: [forgetful((res) => res.status(201))] },
    handler: ok,
    check: (reply) => expect([reply.status, reply.text]).toEqual([201, '"ok"']),
  },
  {
    name: 'a cookie cannot be signed',
    handler: (_req, res) => res.cookie('sid', 'a', { signed: true }).end(),
    throws: /cannot sign "sid"/,
  },
]
