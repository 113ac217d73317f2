import type { StandardSchemaV1 } from '@standard-schema/spec'
import { createCheck } from '../text/check-sent.ts'
import { ObjectReader } from '../text/object-reader.ts'
import { decodePart, eachPair } from '../text/query.ts'
import { Slots } from '../text/slots.ts'
import type { TextOrigin } from './origin.ts'
import type { TextVar } from './text-vars.ts'

/** Makes the readers of one route's query, header and cookie vars, which share the query. */
export class SentVars {
  readonly #slots = new Slots()
  readonly #objects: ObjectReader[] = []

  add(key: string, origin: TextOrigin): TextVar {
    const { in: place, name = key, schema } = origin
    if (origin.toPairs) return { key, name: undefined, place, check: this.#object(origin) }
    const check = place === 'query' ? this.#inQuery(name, schema) : inHeaders(place, name, schema)
    return { key, name, place, check }
  }

  #inQuery(name: string, schema: StandardSchemaV1): TextVar['check'] {
    const check = createCheck(schema, 'query')
    const slot = this.#slots.add(name, schema)
    return (reading) => {
      reading.query ??= this.#slots.fromQuery(reading.req.url)
      return check(reading.query[slot])
    }
  }

  #object({ name, schema }: TextOrigin): TextVar['check'] {
    const reader = new ObjectReader(schema, 'query', name)
    this.#objects.push(reader)
    return ({ req }) => {
      const fields: [string, string | null | undefined][] = []
      eachPair(req.url, (encodedKey, value) => {
        const key = decodePart(encodedKey)
        // A strict schema must not refuse what the route's other vars read.
        if (key && this.#isReadBeside(reader, key) && reader.lacks(key)) return
        fields.push(key === undefined ? [encodedKey, undefined] : [key, value && decodePart(value)])
      })
      return reader.check(fields)
    }
  }

  #isReadBeside(reader: ObjectReader, key: string): boolean {
    return this.#slots.has(key) || this.#objects.some((each) => each !== reader && each.claims(key))
  }
}

function inHeaders(
  place: 'header' | 'cookie',
  name: string,
  schema: StandardSchemaV1,
): TextVar['check'] {
  const check = createCheck(schema, place)
  return ({ req }) => {
    const text = req[place](name)
    return check(text === undefined ? undefined : { values: [text] })
  }
}
