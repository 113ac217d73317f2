import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Validate } from '../../schema/validate.ts'
import type { Inherited, QueryVar } from '../../vars/read/inherited.ts'
import {
  pairsOf,
  parsedObjectCheck,
  parsedValueCheck,
  type TextRules,
  valueAt,
} from '../../vars/text/parsed.ts'
import type { Host } from '../host.ts'
import { HostedRequest } from '../hosted-request.ts'
import type { AppValidator, AppView } from './app.ts'
import { InheritedBody, jsonReaders, varReaders } from './body.ts'
import { queryRecord } from './query.ts'
import { once, underApp } from './validator.ts'

/** The request of a route that inherits. None of its readers goes back to what the client sent. */
export class InheritedRequest extends HostedRequest {
  declare readonly reader: Host<unknown, unknown> & { app: AppView<unknown> }
  #parsedQuery: unknown
  #query: URLSearchParams | undefined
  #body: InheritedBody | undefined
  #inherited: Inherited | undefined

  /** How `from` vars know that the route inherits, and read their values. */
  override inherited(rules: TextRules): Inherited {
    const validator = this.#validator
    this.#inherited ??= {
      checkQuery: (queryVar) =>
        once(validator, queryVar, () => queryCheck(rules, queryVar, validator))(this.#appQuery),
      readBody: (origin, sentReader) => {
        const make = () => varReaders(origin, validator, rules, sentReader)
        return this.#appBody.read(origin, once(validator, origin, make))
      },
      prepared: (schema, part, make) =>
        once(validator, make, () => make(underApp(schema, part, validator))),
    }
    return this.#inherited
  }

  override get query(): URLSearchParams {
    this.#query ??= new URLSearchParams([...pairsOf(this.#appQuery)] as [string, string][])
    return this.#query
  }

  override json(): Promise<unknown>
  override json<Output>(schema: StandardSchemaV1<unknown, Output>): Promise<Output>
  override json(schema?: StandardSchemaV1): Promise<unknown> {
    if (!schema) return this.#appBody.json()
    const validator = this.#validator
    const readers = once(validator, schema, () => jsonReaders(schema, validator))
    return this.#appBody.read({ in: 'json', schema }, readers)
  }

  override text(): Promise<string> {
    return this.#appBody.text()
  }

  override bytes(): Promise<Uint8Array<ArrayBuffer>> {
    return this.#appBody.bytes()
  }

  override form(): Promise<FormData> {
    return this.#appBody.form()
  }

  /** Express 5 would parse it again for each var. */
  get #appQuery(): unknown {
    this.#parsedQuery ??= queryRecord(this.reader.app.query(this.hostObjects), () => super.query)
    return this.#parsedQuery
  }

  get #appBody(): InheritedBody {
    this.#body ??= new InheritedBody(this, this.reader.app.body(this.hostObjects))
    return this.#body
  }

  get #validator(): AppValidator | undefined {
    return this.reader.app.validator?.(this.hostObjects)
  }
}

function queryCheck(
  rules: TextRules,
  queryVar: QueryVar,
  validator: AppValidator | undefined,
): Validate {
  const { name, isForOthers } = queryVar
  const schema = underApp(queryVar.schema, 'querystring', validator)
  const check = isForOthers
    ? parsedObjectCheck(rules, schema, 'query', name)
    : parsedValueCheck(rules, schema, 'query')
  if (name) return (query) => check(valueAt(query, name))
  return (query) =>
    check(Object.fromEntries(Object.entries(Object(query)).filter(([key]) => !isForOthers?.(key))))
}
