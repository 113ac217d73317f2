import { createRequire } from 'node:module'
import { HttpError, param } from '@withvars/core'
import createError from 'http-errors'
import { expect } from 'vitest'
import { ownCookies, refuses } from './expect.ts'

const otherCopy = createRequire(import.meta.url)('@withvars/core')

const throwing = {
  throws: (value) => () => {
    throw value
  },
  rejects: (value) => () => Promise.reject(value),
}

/** Each row: a thrown value, and the message of the Error that the host gets. */
const unexpected = {
  'an Error': [new Error('boom'), /^boom$/],
  "'route'": ['route', /^route$/],
  undefined: [undefined, /not an Error/],
  null: [null, /not an Error/],
  'a number': [0, /not an Error/],
  'a symbol': [Symbol('odd'), /not an Error/],
  'a bare object': [Object.create(null), /not an Error/],
  'an unexposed http-errors error': [createError(500, 'secret'), /^secret$/],
}

export const errorCases = [
  ...Object.entries(throwing).flatMap(([verb, handlerFor]) => [
    ...Object.entries(unexpected).map(([name, [value, throws]]) => ({
      name: `a handler ${verb} ${name}`,
      handler: handlerFor(value),
      throws,
    })),
    {
      name: `a handler ${verb} an HttpError`,
      handler: handlerFor(
        new HttpError(429, 'Slow <down>', { headers: { 'Retry-After': '5' }, cause: 'secret' }),
      ),
      check(reply) {
        refuses(429, /Slow/)(reply)
        expect(reply.text).toBe('{"title":"Too Many Requests","status":429,"detail":"Slow <down>"}')
        expect(reply.headers.get('retry-after')).toBe('5')
      },
    },
  ]),
  {
    name: 'an error in answering an error does not hide it',
    handler: throwing.throws(new HttpError(401, 'Sign in', { headers: { 'x-why': 'é' } })),
    throws: /^Sign in\. Then.*"x-why"/,
  },
  {
    name: 'an exposed http-errors error is answered alike',
    handler: throwing.throws(createError(403, 'Not yours')),
    check: refuses(403, /^Not yours$/),
  },
  {
    name: 'an HttpError from the CommonJS build is recognised',
    handler() {
      const error = new otherCopy.HttpError(409, 'Taken', { issues: [] })
      expect(otherCopy.HttpError).not.toBe(HttpError)
      expect(error).toBeInstanceOf(HttpError)
      throw error
    },
    check: (reply) => expect(reply.json()).toMatchObject({ status: 409, issues: [] }),
  },
  {
    name: 'a throw discards the answer, with its headers and cookies',
    handler(_req, res) {
      res.status(201).header('cache-control', 'max-age=999').cookie('login', 'yes').html('secret')
      throw new HttpError(403)
    },
    check(reply) {
      refuses(403, /^Forbidden$/)(reply)
      expect([reply.headers.get('cache-control'), ownCookies(reply)]).toEqual([null, []])
    },
  },
  {
    name: "errors: 'throw' hands over an invalid var",
    params: { id: 'x' },
    schema: { id: param.int() },
    options: { errors: 'throw' },
    handler: () => expect.unreachable(),
    throws: /^Invalid path at "id"/,
  },
]
