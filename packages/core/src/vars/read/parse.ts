import type { StandardSchemaV1 } from '@standard-schema/spec'
import { IssueList } from '../../base/issues.ts'
import { andThen } from '../../base/maybe-async.ts'
import type { VarsRequest } from '../../request/request.ts'
import { isSchema, validatorOf } from '../../schema/validate.ts'
import { recordValidator } from '../param/convert.ts'
import { type Onward, originOf, type Parser, type Source, type WithParser } from './origin.ts'
import type { StatusByPlace } from './statuses.ts'
import { checkTextVars, missingVar, pathVar } from './text-vars.ts'
import type { VarsSchema } from './types.ts'

/** Prepares the step from a request to vars. */
export function createParser(
  schema: VarsSchema | undefined,
  guards: readonly Source[],
  statuses: StatusByPlace,
  onward: Onward,
): Parser {
  const { withVars } = onward
  const record = schema && !isSchema(schema) ? schema : undefined
  const fromVar = (guards[0] ?? Object.values(record ?? {}).find(originOf)) as
    | WithParser
    | undefined
  if (fromVar && record) return fromVar['~parser'](record, guards, statuses, onward)
  if (fromVar) {
    const afterGuards = { ...onward, withVars: createParser(schema, [], statuses, onward) }
    return fromVar['~parser']({}, guards, statuses, afterGuards)
  }
  if (!schema) return (req, res) => withVars(req, res, req.params)
  if (isSchema(schema)) return objectParser(schema, statuses.path, onward)
  const textVars = Object.entries(schema).map(pathVar)
  return (req, res) => {
    const values = { ...req.params }
    const pending = checkTextVars(textVars, { req, statuses, values, query: undefined })
    return pending ? pending.then(() => withVars(req, res, values)) : withVars(req, res, values)
  }
}

function objectParser(schema: StandardSchemaV1, status: number, { withVars }: Onward): Parser {
  const validate = recordValidator(schema)
  const validateAsItIs = validatorOf(schema)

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
      await validateAsItIs(spy)
      const name = absent.find((each) => read.has(each))
      if (name) throw missingVar(req, name)
    }
    throw issues.toRefusal(status, 'path')
  }

  return (req, res) =>
    andThen(validate(req.params), (result) =>
      result.issues
        ? refuse(req, new IssueList().add(result.issues))
        : withVars(req, res, result.value),
    )
}
