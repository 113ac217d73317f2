import { VENDOR } from '../param/traits.ts'
import { checkOneBody } from '../read/check-record.ts'
import type { Origin, WithParser } from '../read/origin.ts'
import { createRecordParser } from '../read/record.ts'

const parser: WithParser['~parser'] = (record, ...rest) => {
  checkOneBody(record)
  return createRecordParser(record, ...rest)
}

/** Makes a `from` var. It looks like a schema, so that it fits a schema record. */
export function declareVar<Made>(origin: Origin): Made {
  function validate(): never {
    throw new TypeError(`from.${origin.in}() belongs directly in the schema record of a handler`)
  }
  const standard = { version: 1, vendor: VENDOR, validate }
  return { '~standard': standard, '~from': origin, '~parser': parser } as Made
}
