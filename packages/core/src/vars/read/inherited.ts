// Where the readers of vars meet the option `inherit`. The code for it is in adapter/inherit, and
// comes with the request, so that an adapter with nothing to inherit does not bundle it.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { MaybePromise } from '../../base/maybe-async.ts'
import type { VarsRequest } from '../../request/request.ts'
import type { Result } from '../../schema/validate.ts'
import { itemOf } from '../param/traits.ts'
import { createCheck } from '../text/check-sent.ts'
import { ObjectInput } from '../text/object-input.ts'
import type { TextRules } from '../text/parsed.ts'
import type { FormOrigin, JsonOrigin } from './origin.ts'
import type { TextVar } from './text-vars.ts'

/** A part of a request, as Fastify names it to a validator. */
export type HttpPart = 'params' | 'querystring' | 'headers' | 'body'

/** A query var, as one route has it. */
export interface QueryVar {
  schema: StandardSchemaV1
  /** Empty for an object that is the whole query. */
  name: string
  /** Only an object has it. Whether a key is there for another of the route's vars. */
  isForOthers?(key: string): boolean
}

/** Makes the reader of a body as the client sent it. */
export type SentReader = (origin: JsonOrigin | FormOrigin) => (req: VarsRequest) => Promise<unknown>

/** Reads vars from what the app's parsers and middleware have left. */
export interface Inherited {
  checkQuery(queryVar: QueryVar): MaybePromise<Result>
  readBody(origin: JsonOrigin | FormOrigin, sentReader: SentReader): Promise<unknown>
  /** What `make` gives for the schema, as the app's validator judges it. */
  prepared<Made>(
    schema: StandardSchemaV1,
    part: HttpPart,
    make: (schema: StandardSchemaV1) => Made,
  ): Made
}

const TEXT_RULES: TextRules = { createCheck, ObjectInput }

/** `undefined` unless the route inherits. */
export function inheritedOf(req: VarsRequest): Inherited | undefined {
  return (req as { inherited?(rules: TextRules): Inherited }).inherited?.(TEXT_RULES)
}

/** Whether it is a `jsonSchema()`, or a `param` around one. The app's validator can judge no other. */
export function isForAppValidator(schema: StandardSchemaV1): boolean {
  return '~delegate' in itemOf(schema)
}

/** The check that `make` gives. On a route that inherits, the app's validator has its say. */
export function judgedByApp(
  schema: StandardSchemaV1,
  part: HttpPart,
  make: (schema: StandardSchemaV1) => TextVar['check'],
): TextVar['check'] {
  const own = make(schema)
  if (!isForAppValidator(schema)) return own
  return (reading) => (inheritedOf(reading.req)?.prepared(schema, part, make) ?? own)(reading)
}
