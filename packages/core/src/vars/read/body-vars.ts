import type { StandardSchemaV1 } from '@standard-schema/spec'
import { IssueList } from '../../base/issues.ts'
import { readFields } from '../../request/body/form.ts'
import { readJson } from '../../request/body/json.ts'
import type { VarsRequest } from '../../request/request.ts'
import { validateAll, validatorOf } from '../../schema/validate.ts'
import { absentCheck, createCheck } from '../text/check-sent.ts'
import { ObjectReader } from '../text/object-reader.ts'
import { Slots } from '../text/slots.ts'
import type { Origin } from './origin.ts'
import type { Reading } from './text-vars.ts'

type Read = (req: VarsRequest) => Promise<unknown>

/** Reads the route's one body var. */
export function bodyReader(origin: Origin): (reading: Reading) => unknown {
  const read = readerOf(origin)
  return ({ req }) => read(req)
}

function readerOf(origin: Origin): Read {
  if (origin.in !== 'form') return jsonReader((origin as Extract<Origin, { in: 'json' }>).schema)
  return origin.schema ? objectFormReader(origin.schema) : formReader(origin.fields)
}

function jsonReader(schema: StandardSchemaV1): Read {
  const checkAbsent = absentCheck(schema)
  const validate = validatorOf(schema)
  const read: Read = (req) => readJson(req.content, validate, req.bodyRules.invalidStatus)
  async function readMaybeEmpty(req: VarsRequest): Promise<unknown> {
    const absent = (await req.content.isEmpty()) && (await checkAbsent())
    return absent && !absent.issues ? absent.value : read(req)
  }
  return (req) => (req.content.declaresContent ? read(req) : readMaybeEmpty(req))
}

function objectFormReader(schema: StandardSchemaV1): Read {
  const reader = new ObjectReader(schema, 'form')
  return async (req) => {
    const result = await reader.check(await readFields(req.content))
    if (!result.issues) return result.value
    throw new IssueList().add(result.issues).toRefusal(req.bodyRules.invalidStatus, 'body')
  }
}

function formReader(schemas: Readonly<Record<string, StandardSchemaV1>>): Read {
  const slots = new Slots()
  const fields = Object.entries(schemas).map(([name, schema]) => ({
    name,
    slot: slots.add(name, schema),
    check: createCheck(schema, 'form'),
  }))

  return async (req) => {
    const gathered = slots.fromFields(await readFields(req.content))
    const results = await validateAll(fields, ({ slot, check }) => check(gathered[slot]))
    const form: Record<string, unknown> = {}
    let issues: IssueList | undefined
    for (const [index, { name }] of fields.entries()) {
      const result = results[index]
      if (result?.issues) issues = (issues ?? new IssueList()).add(result.issues, name)
      else if (result?.value !== undefined) form[name] = result.value
    }
    if (issues) throw issues.toRefusal(req.bodyRules.invalidStatus, 'body')
    return form
  }
}
