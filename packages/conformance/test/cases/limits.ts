import { expect } from 'vitest'
import { z } from 'zod'
import { answers, refuses } from './expect.ts'

const post = (type, body) => ({ headers: { 'content-type': type }, body })
const json = (value) => post('application/json', JSON.stringify(value))
const count = async (req, res) => res.json([...(await req.form())].length)
const part = '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n1\r\n'
const forms = {
  urlencoded: (fields) => post('application/x-www-form-urlencoded', 'a&'.repeat(fields)),
  multipart: (fields) => post('multipart/form-data; boundary=b', `${part.repeat(fields)}--b--`),
}

export const limitCases = [
  {
    name: 'a problem document lists 100 issues and counts the rest',
    request: json(Array(5000).fill(0)),
    handler: (req) => req.json(z.array(z.string())),
    check(reply) {
      const { issues, omittedIssues } = reply.json()
      expect([issues.length, issues[99].path, omittedIssues]).toEqual([100, [99], 4900])
    },
  },
  {
    name: 'a problem document clips long keys and messages',
    request: json({ ['k'.repeat(20_000)]: 'v'.repeat(20_000) }),
    handler: (req) => req.json(z.record(z.string(), z.number({ error: ({ input }) => input }))),
    check: (reply) =>
      expect(reply.json().issues).toEqual([
        { path: [`${'k'.repeat(100)}…`], message: `${'v'.repeat(300)}…` },
      ]),
  },
  ...Object.entries(forms).flatMap(([name, form]) =>
    [
      [10_000, answers(10_000)],
      [10_001, refuses(413, /more than 10,000 fields/)],
    ].map(([fields, check]) => ({
      name: `a ${name} form of ${fields} fields`,
      request: form(fields),
      handler: count,
      check,
      // Express's parser refuses more than 1,000.
      parserFirst: name === 'urlencoded' && { express: 413 },
    })),
  ),
]
