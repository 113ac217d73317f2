import { emptyVar } from '../../request/params.ts'
import type { VarsRequest } from '../../request/request.ts'

/** An empty catch-all is the client's doing. Any other missing var is a mistake in the app. */
export function missingVar(req: VarsRequest, name: string): Error {
  const { reader, hostObjects, params } = req
  if (reader.isCatchAll?.(hostObjects, name)) return emptyVar(name)
  const supplied = Object.keys(params).join(', ') || 'none'
  return new Error(
    `The schema needs the var "${name}", but the router supplied: ${supplied}. ` +
      `Check its name, or use param.optional(). ${reader.missingVarHint ?? ''}`.trim(),
  )
}
