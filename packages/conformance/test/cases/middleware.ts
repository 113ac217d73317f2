import { setTimeout as sleep } from 'node:timers/promises'
import { HttpError, param } from '@withvars/core'
import { expect } from 'vitest'
import { answers, ownCookies, refuses } from './expect.ts'

const ok = (_req, res) => res.json('ok')
const mustNotRun = () => expect.unreachable('The handler ran')
const unawaited = (_req, _res, next) => void next()

const trace = (name) => async (req, res, next) => {
  req.state.trace = [...(req.state.trace ?? []), name]
  await next()
  res.append('x-after', name)
}

export const mark = (name) => (_req, res, next) => {
  res.append('x-ran', name)
  return next()
}

const later = (act) => async (req, res) => {
  await sleep(5)
  act(req, res)
}

const raise = (error) => () => {
  throw error
}

export const middlewareCases = [
  {
    name: 'middleware runs outermost first, and sets headers afterwards',
    options: { use: [trace('outer'), trace('inner')] },
    handler: (req, res) => res.json(req.state.trace),
    check(reply) {
      answers(['outer', 'inner'])(reply)
      expect(reply.headers.get('x-after')).toBe('inner, outer')
    },
  },
  {
    name: 'a 401 comes before a 400',
    params: { id: 'x' },
    schema: { id: param.int() },
    options: { use: [raise(new HttpError(401))] },
    handler: mustNotRun,
    check: refuses(401, /Unauthorized/),
  },
  {
    name: 'middleware can answer alone',
    options: { use: [(_req, res) => res.json('cached')] },
    handler: mustNotRun,
    check: answers('cached'),
  },
  {
    name: 'middleware can catch, and answer in place of the handler',
    options: { use: [(_req, res, next) => next().catch((error) => res.json(error.message))] },
    handler(_req, res) {
      res.status(201).text('half')
      throw new Error('boom')
    },
    check: answers('boom'),
  },
  {
    name: 'an error that is caught but not answered goes on',
    options: { use: [(_req, _res, next) => next().catch(() => {})] },
    handler: raise(new Error('boom')),
    throws: /^boom$/,
  },
  {
    name: "middleware's headers survive an HttpError, and the handler's do not",
    options: {
      use: [
        (_req, res, next) => {
          res.header('x-before', '1').cookie('visit', '1')
          return next().finally(() => res.header('x-after', '1'))
        },
      ],
    },
    handler(_req, res) {
      res.header('x-before', '2').cookie('login', 'yes')
      throw new HttpError(404)
    },
    check(reply) {
      refuses(404, /Not Found/)(reply)
      expect([reply.headers.get('x-before'), reply.headers.get('x-after')]).toEqual(['1', '1'])
      expect(ownCookies(reply)).toEqual(['visit=1; Path=/'])
    },
  },
  {
    name: 'every middleware keeps its headers, even the one that refuses',
    options: {
      use: [
        mark('outer'),
        mark('inner'),
        (_req, res) => {
          res.append('x-ran', 'limiter')
          throw new HttpError(429)
        },
      ],
    },
    handler: mustNotRun,
    check: (reply) => expect(reply.headers.get('x-ran')).toBe('outer, inner, limiter'),
  },
  {
    name: "inner middleware's headers survive a throw from further out",
    options: { use: [(_req, _res, next) => next().then(raise(new HttpError(409))), mark('inner')] },
    handler: (_req, res) => res.append('x-ran', 'handler').end(),
    check: (reply) => expect(reply.headers.get('x-ran')).toBe('inner'),
  },
  {
    name: "a throw after next() discards the handler's answer",
    options: { use: [(_req, _res, next) => next().then(raise(new HttpError(409)))] },
    handler: (_req, res) => res.cookie('login', 'yes').json('secret'),
    check(reply) {
      refuses(409, /Conflict/)(reply)
      expect(ownCookies(reply)).toEqual([])
    },
  },
  {
    name: 'next() works without await',
    options: { use: [unawaited, unawaited] },
    handler: later(ok),
    check: answers('ok'),
  },
  {
    name: 'an error gets past a next() without await',
    options: { use: [unawaited] },
    handler: later(raise(new Error('boom'))),
    throws: /^boom$/,
  },
  {
    name: 'next(error) refuses the request',
    options: { use: [(_req, _res, next) => void next(new HttpError(401))] },
    handler: mustNotRun,
    check: refuses(401, /Unauthorized/),
  },
  {
    name: 'next() twice is an error',
    options: { use: [(_req, _res, next) => next().then(() => next())] },
    handler: ok,
    throws: /next\(\) twice/,
  },
  {
    name: 'next() from a timer is a missing await',
    options: { use: [(_req, _res, next) => void setTimeout(next)] },
    handler: mustNotRun,
    throws: /await missing/,
  },
]
