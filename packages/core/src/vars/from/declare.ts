import { VENDOR } from '../param/traits.ts'
import type { Origin } from '../read/origin.ts'
import { createRecordParser } from '../read/record.ts'

/** Makes a `from` var. It looks like a schema, so that it fits a schema record. */
export function declareVar<Made>(origin: Origin): Made {
  function validate(): never {
    throw new TypeError(`from.${origin.in}() belongs directly in the schema record of a handler`)
  }
  const standard = { version: 1, vendor: VENDOR, validate }
  return { '~standard': standard, '~from': origin, '~parser': createRecordParser } as Made
}
