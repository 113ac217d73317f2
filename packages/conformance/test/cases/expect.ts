import { expect } from 'vitest'

export const answers = (value) => (reply) => {
  expect({ status: reply.status, text: reply.text }).toEqual({
    status: 200,
    text: JSON.stringify(value),
  })
}

export const refuses = (status, detail) => (reply) => {
  expect(reply.status).toBe(status)
  expect(reply.headers.get('content-type')).toBe('application/problem+json')
  expect(reply.json()).toMatchObject({ status, detail: expect.stringMatching(detail) })
}

/** The cookies that the handler set. Each host's middleware sets one called `host`. */
export function ownCookies(reply) {
  return reply.headers.getSetCookie().filter((cookie) => !cookie.startsWith('host='))
}
