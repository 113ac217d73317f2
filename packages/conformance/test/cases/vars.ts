import { param } from '@withvars/core'
import { type } from 'arktype'
import * as v from 'valibot'
import { expect } from 'vitest'
import { z } from 'zod'
import { answers, refuses } from './expect.ts'

const UUID = '0f8fad5b-d9cb-469f-a165-70867728950e'

/** For each parser: what it gives for accepted text, then the text that it refuses. */
const parsers = {
  int: [
    param.int(),
    { 42: 42, '-7': -7, '03': 3, '-0': 0, 9007199254740991: 2 ** 53 - 1 },
    ['1e3', '0x10', '1.0', ' 4', '4\n', '+4', '12abc', 'Infinity', '9007199254740992', '٤'],
  ],
  'int in a range': [param.int({ min: 1, max: 9 }), { 1: 1, 9: 9 }, ['0', '10']],
  number: [
    param.number(),
    { 1.5: 1.5, '-0.25': -0.25, '1e-7': 1e-7, '1E+21': 1e21 },
    ['NaN', 'Infinity', '1e999', '0x10', '1,5', ' ', '1.'],
  ],
  'number in a range': [param.number({ min: 0, max: 1 }), { 0: 0, 0.5: 0.5 }, ['-0.1', '1.1']],
  bigint: [
    param.bigint(),
    { '9007199254740993': 9007199254740993n, '-5': -5n },
    ['1.0', '0x10', '1n', '1e3'],
  ],
  'bigint in a range': [param.bigint({ min: 0n, max: 5 }), { 5: 5n }, ['-1', '6']],
  boolean: [
    param.boolean(),
    { true: true, TRUE: true, False: false, 1: true, 0: false },
    ['maybe', 'yes', '2', 'truest'],
  ],
  uuid: [param.uuid(), { [UUID]: UUID, [UUID.toUpperCase()]: UUID }, [UUID.slice(1), `${UUID}0`]],
  date: [
    param.date(),
    { '2024-02-29': new Date(Date.UTC(2024, 1, 29)), '0099-01-01': new Date('0099-01-01T00:00Z') },
    ['2023-02-29', '01-02-2024', '2024-2-9', '2024-13-01', '2024-02-29T00:00:00Z', '2024-02'],
  ],
  oneOf: [param.oneOf(['a', 'b']), { a: 'a', b: 'b' }, ['c', 'A', 'ab', 'constructor']],
  match: [param.match(/a|ab/), { a: 'a', ab: 'ab' }, ['abc', 'ca']],
  'match with flags': [param.match(/^[a-z]+$/gimy), { abc: 'abc', ABC: 'ABC' }, ['abc\n1', '1\na']],
  string: [param.string({ min: 2, max: 3 }), { ab: 'ab', '😀😀😀': '😀😀😀' }, ['a', '😀', 'abcd']],
  path: [
    param.path(),
    { 'docs/a.txt': 'docs/a.txt', 'a..b/..c': 'a..b/..c' },
    ['../a', 'a/../b', 'a/..', '/etc', 'C:/a', 'c:a', 'a\\b', 'a\0'],
  ],
  optional: [param.optional(param.int()), { 4: 4 }, ['x']],
}

const show = (value) => [typeof value, value instanceof Date ? value.toISOString() : `${value}`]
const showId = (_req, res, vars) => res.json(show(vars.id))
const mustNotRun = () => expect.unreachable('The handler ran')

const namesId = (status) => (reply) => {
  refuses(status, /"id"/)(reply)
  expect(reply.json().issues).toEqual([{ path: ['id'], message: expect.stringMatching(/\w/) }])
}

const digits = /^\d+$/
const slowly = async (text) => digits.test(text)
const libraries = {
  'Zod record': { id: z.coerce.number() },
  'Zod object': z.object({ id: z.coerce.number() }),
  'async Zod record': { id: z.string().refine(slowly).transform(Number) },
  'Valibot record': { id: v.pipe(v.string(), v.regex(digits), v.transform(Number)) },
  'Valibot object': v.object({ id: v.pipe(v.string(), v.regex(digits), v.transform(Number)) }),
  'async Valibot object': v.objectAsync({
    id: v.pipeAsync(v.string(), v.checkAsync(slowly), v.transform(Number)),
  }),
  'ArkType record': { id: type('string.integer.parse') },
  'ArkType object': type({ id: 'string.integer.parse' }),
}

export const varsCases = [
  ...Object.entries(parsers).flatMap(([name, [id, accepted, refused]]) => [
    ...Object.entries(accepted).map(([text, value]) => ({
      name: `${name} accepts ${JSON.stringify(text)}`,
      params: { id: text },
      schema: { id },
      handler: showId,
      check: answers(show(value)),
    })),
    ...refused.map((text) => ({
      name: `${name} refuses ${JSON.stringify(text)}`,
      params: { id: text },
      schema: { id },
      handler: mustNotRun,
      check: namesId(400),
    })),
  ]),
  ...Object.entries(libraries).flatMap(([name, schema]) => [
    {
      name: `${name} parses`,
      params: { id: '42' },
      schema,
      handler: showId,
      check: answers(show(42)),
    },
    {
      name: `${name} refuses`,
      params: { id: 'x' },
      schema,
      handler: mustNotRun,
      check: namesId(400),
    },
    {
      name: `${name} needs a var that the router lacks`,
      params: { userId: '42' },
      schema,
      handler: mustNotRun,
      throws: /needs the var "id", but the router supplied: userId\./,
    },
  ]),
  {
    name: 'every failing var is listed',
    params: { a: 'x', b: '1', c: 'y' },
    schema: { a: param.int({ min: 1 }), b: param.int(), c: param.boolean() },
    handler: mustNotRun,
    check: (reply) =>
      expect(reply.json()).toEqual({
        title: 'Bad Request',
        status: 400,
        detail: 'Invalid path at "a": Expected an integer, at least 1',
        issues: [
          { path: ['a'], message: 'Expected an integer, at least 1' },
          { path: ['c'], message: 'Expected true, false, 1 or 0' },
        ],
      }),
  },
  {
    name: 'invalidStatus sets the status',
    params: { id: 'x' },
    schema: { id: param.int() },
    options: { invalidStatus: 404 },
    handler: mustNotRun,
    check: namesId(404),
  },
  {
    name: 'a cross-field rule may file its issue under any name',
    params: { from: '2', to: '1' },
    schema: z
      .object({ from: z.string(), to: z.string() })
      .refine(({ from, to }) => from < to, { path: ['range'], message: 'Reversed' }),
    handler: mustNotRun,
    check: refuses(400, /"range": Reversed/),
  },
  {
    name: 'an absent var has no key, or its default',
    params: { id: '7', slug: 'hi' },
    schema: { id: param.int(), page: z.string().default('1'), sort: param.optional(param.int()) },
    handler: (req, res, vars) => res.json([Object.keys(vars).sort(), vars.page, req.params.id]),
    check: answers([['id', 'page', 'slug'], '1', '7']),
  },
]
