import { REDIRECT } from '../base/errors.ts'
import { checkRedirect } from './header-text.ts'

/**
 * Ends the request with the response of `res.redirect()`, by throwing. It works in a var, middleware
 * or a handler. Headers and cookies are kept, but a transaction rolls back, as after any throw.
 *
 * @example
 * const sid = from.request((req) => req.cookie('sid') ?? redirect('/login'))
 */
export function redirect(url: string | URL, status = 302): never {
  const location = checkRedirect(url, status)
  const error = new Error(`A redirect to ${location}`)
  throw Object.assign(error, { name: 'Redirect', [REDIRECT]: { location, status } })
}
