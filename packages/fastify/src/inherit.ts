import {
  type AppBody,
  type AppValidator,
  type AppVerdict,
  type AppView,
  appJudge,
  listOf,
  type Origin,
} from '@withvars/core/adapter'
import type { FastifyRequest } from 'fastify'
import { isPreviewed, isStream } from './body.ts'
import { factsOf } from './internals.ts'
import { attachedFields, isMultipart } from './multipart.ts'

/** What a route written by hand would see. */
export const appView: AppView<{ request: FastifyRequest }> = {
  query: ({ request }) => request.query,
  body: ({ request }) => appBody(request),
  validator: ({ request }) => validatorOf(request),
  // What a hook assigns to `request.headers` is not in `raw.headers`.
  header({ request: { headers } }, name) {
    const values = Object.hasOwn(headers, name) ? textsOf(headers[name]) : []
    return values.length > 0 ? values.join(', ') : undefined
  },
  headers({ request }) {
    // `Headers` refuses HTTP/2's pseudo-headers.
    const entries = Object.entries(request.headers).filter(([name]) => name[0] !== ':')
    return new Headers(
      entries.flatMap(([name, value]) =>
        textsOf(value).map((text): [string, string] => [name, text]),
      ),
    )
  },
}

/** The route's `schema.headers` may have made numbers or booleans of them. */
function textsOf(header: unknown): string[] {
  return [header ?? []].flat().map(String)
}

const verdicts = new WeakMap<FastifyRequest, AppBody['verdict']>()

async function appBody(request: FastifyRequest): Promise<AppBody> {
  const { raw, body } = request
  // A parser may hand on the stream itself.
  const isUnparsed = isPreviewed(request) || isStream(body)
  if (isUnparsed) return { value: undefined, wasRead: false }
  const value = isMultipart(request) && body ? await attachedFields(body) : body
  return {
    value,
    wasRead: raw.readableEnded || raw.readableDidRead,
    verdict: verdicts.get(request),
  }
}

/**
 * A `preValidation` hook for a body that is a `jsonSchema()`. A `preHandler` hook relies on the body
 * having been validated: it would miss the `['admin']` that Ajv later makes `'admin'` of. A failure
 * waits for the body's var, and so comes after the route's guards and in its format.
 */
export function judgeEarly(origin: Origin | undefined): ((request: FastifyRequest) => unknown)[] {
  const schema = origin?.in === 'json' || origin?.in === 'form' ? origin.schema : undefined
  if (schema?.['~standard'].vendor !== 'withvars-json-schema' || listOf(schema)) return []
  let known: ReturnType<typeof appJudge>
  const hook = async (request: FastifyRequest) => {
    if (request.body === undefined || isPreviewed(request) || isMultipart(request)) return
    const judge = known ?? appJudge(schema, 'body', validatorOf(request))
    if (!judge) return
    known = judge
    const result = Promise.resolve().then(() => judge(request.body))
    verdicts.set(request, { schema, result })
    // What a refinement throws waits for the var too.
    const settled = await result.catch(() => undefined)
    if (settled && !settled.issues) request.body = settled.value
  }
  earlyJudges.add(hook)
  return [hook]
}

const earlyJudges = new WeakSet<object>()

/** An `onRoute` hook. Fastify validates after every `preValidation` hook, even one that a plugin adds. */
export function judgeLast(route: { preValidation?: unknown }): void {
  const hooks = [route.preValidation ?? []].flat()
  const judge = hooks.find((each) => earlyJudges.has(each))
  if (judge) route.preValidation = [...hooks.filter((each) => each !== judge), judge]
}

function validatorOf(request: FastifyRequest): AppValidator {
  return {
    scope: factsOf(request),
    compile(schema, part) {
      const validate = request.compileValidationSchema(schema, part) as Compiled
      const isFastify4 = request.server.version.startsWith('4.')
      return (value) => run(validate, value, isFastify4)
    },
  }
}

/** Ajv's function, or what the app's `validatorCompiler` gives. */
interface Compiled {
  (value: unknown, place?: object): unknown
  errors?: unknown
  schemaEnv?: unknown
}

/** Reads the result as Fastify does. */
function run(
  validate: Compiled,
  value: unknown,
  isFastify4: boolean,
): AppVerdict | Promise<AppVerdict> {
  // Ajv puts a value that it has converted back in the object that holds it.
  const parentData = { value }
  const result = validate.schemaEnv
    ? validate(value, { parentData, parentDataProperty: 'value' })
    : validate(value)

  function read(outcome: unknown, takesValue: boolean): AppVerdict {
    if (outcome === false) return failure(validate.errors)
    // What Ajv resolves to is the client's own data.
    if (validate.schemaEnv) return parentData
    const given = Object(outcome)
    if (given.error) return failure(given.error)
    return takesValue && 'value' in given ? { value: given.value } : parentData
  }

  if (typeof Object(result).then !== 'function') return read(result, true)
  // Fastify 5 has come to ignore a promise's `value` and `error`. To heed the error only refuses more.
  return Promise.resolve(result).then((outcome) => read(outcome, isFastify4), failure)
}

function failure(given: unknown): AppVerdict {
  const errors = Array.isArray(given) && given.length > 0 ? given : [given]
  return {
    errors: errors.map((each) => ({
      instancePath: '',
      params: {},
      ...each,
      message: each?.message,
    })),
  }
}
