import { bodyCases } from './bodies.ts'
import { downloadCases } from './downloads.ts'
import { errorCases } from './errors.ts'
import { formatCases } from './formats.ts'
import { fromCases } from './from.ts'
import { guardCases } from './guards.ts'
import { limitCases } from './limits.ts'
import { middlewareCases } from './middleware.ts'
import { nestedCases } from './nested.ts'
import { objectCases } from './objects.ts'
import { requestCases } from './request.ts'
import { resourceCases, varPowerCases } from './resources.ts'
import { responseCases } from './response.ts'
import { schemaCases } from './schemas.ts'
import { varsCases } from './vars.ts'

/**
 * A case is a handler, with an optional `schema` and `options`, and a request made of `params`,
 * `query` and `request`. Either `check` examines the reply, or `throws` is the message of the one
 * error that reaches the app.
 */
export const cases = [
  ...varsCases,
  ...requestCases,
  ...responseCases,
  ...errorCases,
  ...middlewareCases,
  ...bodyCases,
  ...guardCases,
  ...fromCases,
  ...schemaCases,
  ...downloadCases,
  ...limitCases,
  ...nestedCases,
  ...formatCases,
  ...objectCases,
  ...resourceCases,
  ...varPowerCases,
].map(({ params = {}, query = '', request = {}, ...rest }, index) => ({
  ...rest,
  params,
  request,
  args: [...(rest.schema ? [rest.schema] : []), rest.handler, rest.options],
  pattern: [`/${index}`, ...Object.keys(params)].join('/:'),
  target: [`/${index}`, ...Object.values(params).map(encodeURIComponent)].join('/') + query,
}))
