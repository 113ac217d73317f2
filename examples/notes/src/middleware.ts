import { HttpError, type Middleware } from '@withvars/core'

declare module '@withvars/core' {
  interface State {
    /** What a form must send back in its `csrf` field. */
    csrf?: string
  }
}

export const securityHeaders: Middleware = (_req, res, next) => {
  res.header(
    'content-security-policy',
    "default-src 'none'; form-action 'self'; frame-ancestors 'none'",
  )
  res.header('x-content-type-options', 'nosniff')
  return next()
}

/** A form must repeat the token in its cookie, which another site cannot read. */
export function csrf(secure: boolean): Middleware {
  // A browser takes a __Host- cookie only over HTTPS, and never from a sibling subdomain.
  const name = secure ? '__Host-csrf' : 'csrf'
  return async (req, res, next) => {
    let token = req.cookie(name)
    if (req.method === 'POST' && (!token || (await req.form()).get('csrf') !== token)) {
      throw new HttpError(403, 'The form has expired. Load the page again')
    }
    if (!token) {
      token = crypto.randomUUID()
      res.cookie(name, token, { httpOnly: true, sameSite: 'lax', secure })
    }
    req.state.csrf = token
    await next()
  }
}
