import type { StandardSchemaV1 } from '@standard-schema/spec'
import { createCheck } from '../text/check-sent.ts'
import { ObjectReader } from '../text/object-reader.ts'
import { QuerySorter } from '../text/query-sorter.ts'
import type { Gathered } from '../text/slots.ts'
import { type Inherited, inheritedOf, judgedByApp } from './inherited.ts'
import type { TextOrigin } from './origin.ts'
import { pathVar, type Reading, type TextVar } from './text-vars.ts'

/** Makes the readers of one route's query, header and cookie vars, which share the query. */
export class SentVars {
  readonly #sorter = new QuerySorter()
  /** The query's names up to their brackets, which are the keys where the app's parser nests. */
  readonly #stems = new Set<string>()

  /** A path var that stands among `from` vars. */
  addPath(key: string, schema: StandardSchemaV1): TextVar {
    const check = judgedByApp(schema, 'params', (each) => pathVar([key, each]).check)
    return { key, name: key, place: undefined, check }
  }

  add(key: string, origin: TextOrigin): TextVar {
    const { in: place, name = key, schema } = origin
    if (place === 'query' && (origin.name || !origin.toPairs)) this.#stems.add(stemOf(name))
    if (origin.toPairs) return { key, name: undefined, place, check: this.#object(origin) }
    const check =
      place === 'query'
        ? this.#inQuery(name, schema)
        : judgedByApp(schema, 'headers', (each) => inHeaders(place, name, each))
    return { key, name, place, check }
  }

  #inQuery(name: string, schema: StandardSchemaV1): TextVar['check'] {
    const check = createCheck(schema, 'query')
    const slot = this.#sorter.addVar(name, schema)
    const queryVar = { schema, name }
    return (reading) => {
      const inherited = inheritedBy(reading)
      return inherited ? inherited.checkQuery(queryVar) : check(this.#queryOf(reading).bySlot[slot])
    }
  }

  #object({ name, schema }: TextOrigin): TextVar['check'] {
    const reader = new ObjectReader(schema, 'query', name)
    const at = this.#sorter.addObject(reader)
    const isForOthers = (key: string) =>
      (this.#stems.has(key) || this.#sorter.isReadBeside(reader, key)) && reader.lacks(key)
    const queryVar = { schema, name: name ?? '', isForOthers }
    return (reading) => {
      const inherited = inheritedBy(reading)
      if (inherited) return inherited.checkQuery(queryVar)
      return reader.check(this.#queryOf(reading).byObject[at] ?? [])
    }
  }

  #queryOf(reading: Reading): Gathered {
    reading.query ??= this.#sorter.sort(reading.req.url)
    return reading.query
  }
}

/** Only a request that inherits nothing has its query sorted, so that one need not be asked again. */
function inheritedBy({ req, query }: Reading): Inherited | undefined {
  return query ? undefined : inheritedOf(req)
}

function stemOf(name: string): string {
  return name.replace(/\[.*/s, '')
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
