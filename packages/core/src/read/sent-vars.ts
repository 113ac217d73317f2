import { createCheck } from '../text/check-sent.ts'
import type { Slots } from '../text/slots.ts'
import type { Origin, TextPlace } from './origin.ts'
import type { TextVar } from './text-vars.ts'

/** A var from the query, a header or a cookie. */
export function sentVar(key: string, origin: Origin, slots: Slots): TextVar {
  const { in: place, name = key, schema } = origin as Extract<Origin, { in: TextPlace }>
  const check = createCheck(schema, place === 'query')
  if (place !== 'query') {
    return { key, name, place, check: ({ req }) => check({ values: [req[place](name) ?? ''] }) }
  }
  const slot = slots.add(name, schema)
  return {
    key,
    name,
    place,
    check(reading) {
      reading.query ??= slots.fromQuery(reading.req.url)
      return check(reading.query[slot])
    },
  }
}
