import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { MaybePromise } from '../../base/maybe-async.ts'
import type { Result, Validate } from '../../schema/validate.ts'
import type { BodyOrigin } from '../../vars/read/body-vars.ts'
import type { HttpPart, Inherited, QueryVar } from '../../vars/read/inherited.ts'
import { pairsOf, parsedObjectCheck, parsedValueCheck, valueAt } from '../../vars/text/parsed.ts'
import type { Host } from '../host.ts'
import { HostedRequest } from '../hosted-request.ts'
import type { AppValidator, AppView } from './app.ts'
import { InheritedBody } from './body.ts'
import { once, underApp } from './validator.ts'

/** The request of a route that inherits. None of its readers goes back to what the client sent. */
export class InheritedRequest extends HostedRequest implements Inherited {
  declare readonly reader: Host<unknown, unknown> & { app: AppView<unknown> }
  #parsedQuery: unknown
  #query: URLSearchParams | undefined
  #body: InheritedBody | undefined

  /** How the readers of vars know that the route inherits. */
  get inherited(): Inherited {
    return this
  }

  override get query(): URLSearchParams {
    this.#query ??= new URLSearchParams([...pairsOf(this.#appQuery)] as [string, string][])
    return this.#query
  }

  override json(): Promise<unknown>
  override json<Output>(schema: StandardSchemaV1<unknown, Output>): Promise<Output>
  override json(schema?: StandardSchemaV1): Promise<unknown> {
    if (!schema) return this.#appBody.json()
    return this.readBody(once(undefined, schema, () => ({ in: 'json', schema })))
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

  readBody(origin: BodyOrigin): Promise<unknown> {
    return this.#appBody.read(origin, this.#validator)
  }

  checkQuery(queryVar: QueryVar): MaybePromise<Result> {
    const validator = this.#validator
    return once(validator, queryVar, () => queryCheck(queryVar, validator))(this.#appQuery)
  }

  prepared<Made>(
    schema: StandardSchemaV1,
    part: HttpPart,
    make: (schema: StandardSchemaV1) => Made,
  ): Made {
    const validator = this.#validator
    return once(validator, make, () => make(underApp(schema, part, validator)))
  }

  /** Express 5 would parse it again for each var. */
  get #appQuery(): unknown {
    this.#parsedQuery ??= this.reader.app.query(this.hostObjects)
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

function queryCheck(queryVar: QueryVar, validator: AppValidator | undefined): Validate {
  const { name, isForOthers } = queryVar
  const schema = underApp(queryVar.schema, 'querystring', validator)
  const check = isForOthers
    ? parsedObjectCheck(schema, 'query', name)
    : parsedValueCheck(schema, 'query')
  if (name) return (query) => check(valueAt(query, name))
  return (query) =>
    check(Object.fromEntries(Object.entries(Object(query)).filter(([key]) => !isForOthers?.(key))))
}
