// Puts the app's validator in the place of the one that `jsonSchema()` has.
import type { StandardSchemaV1 } from '@standard-schema/spec'
import type { Validate } from '../../schema/validate.ts'
import { itemOf } from '../../vars/param/traits.ts'
import { type HttpPart, isForAppValidator } from '../../vars/read/inherited.ts'
import type { AppValidator } from './app.ts'

/** What a `jsonSchema()` has as `~delegate`. */
interface Delegate {
  /** The verdict of another validator on this schema. */
  judgeWith(compile: (schema: object) => unknown): Validate
  /** While `run` is on the stack, the schema asks `judge`, and adds only the rules that it cannot know. */
  during<Value>(judge: Validate, run: () => Value): Value
}

function delegateOf(schema: StandardSchemaV1): Delegate {
  return Reflect.get(itemOf(schema), '~delegate')
}

/** The app's own verdict on values of a schema. `undefined` unless that is a `jsonSchema()`. */
export function appJudge(
  schema: StandardSchemaV1,
  part: HttpPart,
  validator: AppValidator,
): Validate | undefined {
  if (!isForAppValidator(schema)) return undefined
  return delegateOf(schema).judgeWith((json) => validator.compile(json, part))
}

/** The schema as the app judges it. */
export function underApp(
  schema: StandardSchemaV1,
  part: HttpPart,
  validator: AppValidator | undefined,
): StandardSchemaV1 {
  const judge = validator && appJudge(schema, part, validator)
  return judge ? withJudge(schema, judge) : schema
}

/** A copy of the schema. It goes through any `param.optional` or `param.list` that is around it. */
export function withJudge(schema: StandardSchemaV1, judge: Validate): StandardSchemaV1 {
  const standard = schema['~standard']
  const { during } = delegateOf(schema)
  const validate = (value: unknown) => during(judge, () => standard.validate(value))
  return { ...schema, '~standard': { ...standard, validate } }
}

const NO_VALIDATOR = {}
const known = new WeakMap<object, WeakMap<object, unknown>>()

/** Calls `make` once for each validator and key. Only a request can say which validator it has. */
export function once<Made>(
  validator: AppValidator | undefined,
  key: object,
  make: () => Made,
): Made {
  const scope = validator?.scope ?? NO_VALIDATOR
  let byKey = known.get(scope)
  if (!byKey) {
    byKey = new WeakMap()
    known.set(scope, byKey)
  }
  if (!byKey.has(key)) byKey.set(key, make())
  return byKey.get(key) as Made
}
