import type { StandardSchemaV1 } from '@standard-schema/spec'
import { IssueList } from '../../base/issues.ts'
import { type Body, contentOf, isEmpty } from '../../request/body/body.ts'
import { parsedForm, readFields } from '../../request/body/form.ts'
import { type FormField, isFormType, MULTIPART, URLENCODED } from '../../request/body/form-field.ts'
import { readJson } from '../../request/body/json.ts'
import type { VarsRequest } from '../../request/request.ts'
import { type Result, validateAll, validatorOf } from '../../schema/validate.ts'
import { absentCheck, createCheck } from '../text/check-sent.ts'
import { withFilesOnly } from '../text/file-fields.ts'
import { ObjectReader } from '../text/object-reader.ts'
import { Slots } from '../text/slots.ts'
import { inheritedOf } from './inherited.ts'
import type { FormOrigin, JsonOrigin, Origin } from './origin.ts'
import type { Reading } from './text-vars.ts'
import { checkFilesLeft, declaresFile } from './upload.ts'

export type BodyOrigin = JsonOrigin | FormOrigin

type Read = (req: VarsRequest) => Promise<unknown>
type FieldsOf = typeof readFields

/** Reads the route's one body var. */
export function bodyReader(origin: Origin): (reading: Reading) => unknown {
  const read = sentBodyReader(origin as BodyOrigin)
  return ({ req }) => inheritedOf(req)?.readBody(origin as BodyOrigin, sentBodyReader) ?? read(req)
}

/** Reads the body as the client sent it. */
function sentBodyReader(origin: BodyOrigin): Read {
  const fieldsOf = declaresFile(origin) ? readUpload : readFields
  if (origin.in === 'json') {
    return origin.orForm ? jsonOrFormReader(origin.schema, fieldsOf) : jsonReader(origin.schema)
  }
  return origin.schema
    ? objectFormReader(origin.schema, fieldsOf)
    : formReader(origin.fields, fieldsOf)
}

async function readUpload(body: Body): Promise<FormField[]> {
  const fields = await readFields(body)
  checkFilesLeft((await body.load()).files, fields)
  return fields
}

/** The content types that a body var takes, for a 415. */
export function typesOf(origin: Pick<JsonOrigin, 'in' | 'orForm'> | { in: 'form' }): string {
  const forms = `${URLENCODED} or ${MULTIPART}`
  if (origin.in === 'form') return forms
  return origin.orForm ? `application/json, ${forms}` : 'application/json'
}

/** The value of a schema's result. Its issues are thrown, as those of the body. */
export function bodyValue(req: VarsRequest, result: Result): unknown {
  if (!result.issues) return result.value
  throw new IssueList().add(result.issues).toRefusal(req.bodyRules.invalidStatus, 'body')
}

/** A form of the results for its fields. All their issues are thrown together. */
export function formValue(
  req: VarsRequest,
  fields: readonly { name: string }[],
  results: readonly Result[],
): object {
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

function jsonReader(schema: StandardSchemaV1): Read {
  const checkAbsent = absentCheck(schema)
  const validate = validatorOf(schema)
  const read: Read = (req) => readJson(contentOf(req), validate, req.bodyRules.invalidStatus)
  async function readMaybeEmpty(req: VarsRequest): Promise<unknown> {
    const absent = (await isEmpty(contentOf(req))) && (await checkAbsent())
    return absent && !absent.issues ? absent.value : read(req)
  }
  return (req) => (contentOf(req).declaresContent ? read(req) : readMaybeEmpty(req))
}

function jsonOrFormReader(schema: StandardSchemaV1, fieldsOf: FieldsOf): Read {
  const checkAbsent = absentCheck(schema)
  const validate = withFilesOnly(schema, validatorOf(schema))
  const readForm = objectFormReader(schema, fieldsOf)
  return async (req) => {
    const content = contentOf(req)
    if (isFormType(content.type.media)) return readForm(req)
    if (await isEmpty(content)) return bodyValue(req, await checkAbsent())
    if (!content.isJson) throw content.wrongType(typesOf({ in: 'json', orForm: true }))
    return readJson(content, validate, req.bodyRules.invalidStatus)
  }
}

function objectFormReader(schema: StandardSchemaV1, fieldsOf: FieldsOf): Read {
  const reader = new ObjectReader(schema, 'form')
  return async (req) => {
    const content = contentOf(req)
    const fields = await fieldsOf(content)
    const parsed = parsedForm(content, await content.load())
    const lost = parsed && reader.lostFrom(parsed, content.type.media)
    return bodyValue(req, lost ?? (await reader.check(fields)))
  }
}

function formReader(schemas: Readonly<Record<string, StandardSchemaV1>>, fieldsOf: FieldsOf): Read {
  const slots = new Slots()
  const fields = Object.entries(schemas).map(([name, schema]) => ({
    name,
    slot: slots.add(name, schema),
    check: createCheck(schema, 'form'),
  }))

  return async (req) => {
    const gathered = slots.fromFields(await fieldsOf(contentOf(req)))
    const results = await validateAll(fields, ({ slot, check }) => check(gathered[slot]))
    return formValue(req, fields, results)
  }
}
