import type { StandardSchemaV1 } from '@standard-schema/spec'
import { IssueList } from '../base/issues.ts'
import { andThen, type MaybePromise } from '../base/maybe-async.ts'
import { isSchema, type Result, validateAll, validatorOf } from '../base/schema.ts'
import { emptyVar } from '../request/params.ts'
import type { VarsRequest } from '../request/request.ts'
import type { SchemaRecord, VarsSchema } from './types.ts'

type Vars = Record<string, unknown>
type Parser = (req: VarsRequest) => MaybePromise<unknown>

/** Prepares the step from `req.params` to vars. A var that fails is refused with `status`. */
export function createParser(schema: VarsSchema | undefined, status: number): Parser {
  if (!schema) return (req) => req.params
  return isSchema(schema) ? objectParser(schema, status) : recordParser(schema, status)
}

function recordParser(schemas: SchemaRecord, status: number): Parser {
  const fields = Object.entries(schemas).map(([name, each]) => ({
    name,
    validate: validatorOf(each),
  }))

  function toVars(req: VarsRequest, results: Result[]): Vars {
    const vars: Vars = { ...req.params }
    let issues: IssueList | undefined
    for (const [index, { name }] of fields.entries()) {
      const result = results[index] as Result
      if (result.issues) {
        if (!Object.hasOwn(req.params, name)) throw missingVar(req, name)
        issues = (issues ?? new IssueList()).add(result.issues, name)
      } else if (result.value === undefined) delete vars[name]
      else vars[name] = result.value
    }
    if (issues) throw issues.toRefusal(status, 'path')
    return vars
  }

  return (req) => {
    const { params } = req
    const results = validateAll(fields, ({ name, validate }) =>
      validate(Object.hasOwn(params, name) ? params[name] : undefined),
    )
    return andThen(results, (all) => toVars(req, all))
  }
}

function objectParser(schema: StandardSchemaV1, status: number): Parser {
  const validate = validatorOf(schema)

  async function refuse(req: VarsRequest, issues: IssueList): Promise<never> {
    const { params } = req
    const absent = issues.listed.flatMap(({ path: [name] }) =>
      typeof name === 'string' && !Object.hasOwn(params, name) ? name : [],
    )
    if (absent.length > 0) {
      // A cross-field rule may file its issue under any name, so see which names the schema reads.
      const read = new Set<unknown>()
      const spy = new Proxy(
        { ...params },
        {
          get: (target, key) => read.add(key) && Reflect.get(target, key),
          has: (target, key) => read.add(key) && key in target,
        },
      )
      await validate(spy)
      const name = absent.find((each) => read.has(each))
      if (name) throw missingVar(req, name)
    }
    throw issues.toRefusal(status, 'path')
  }

  return (req) =>
    andThen(validate(req.params), (result) =>
      result.issues ? refuse(req, new IssueList().add(result.issues)) : result.value,
    )
}

/** An empty catch-all is the client's doing. Any other missing var is a mistake in the app. */
function missingVar({ reader, source, params }: VarsRequest, name: string): Error {
  if (reader.isCatchAll?.(source, name)) return emptyVar(name)
  const supplied = Object.keys(params).join(', ') || 'none'
  return new Error(
    `The schema needs the var "${name}", but the router supplied: ${supplied}. ` +
      `Check its name, or use param.optional(). ${reader.missingVarHint ?? ''}`.trim(),
  )
}
