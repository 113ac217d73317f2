// Plain functions. Nothing here knows which framework will serve them.
import { from, type Handler, HttpError, param } from '@withvars/core'

export const getUser: Handler<{ id: number }> = (_req, res, vars) => {
  if (vars.id > 1000) throw new HttpError(404, 'No such user')
  res.json({ id: vars.id })
}

export const greetVars = {
  name: param.string(),
  greeting: from.query(param.optional(param.string(), 'Hello')),
}

export const greet: Handler<{ name: string; greeting: string }> = (_req, res, vars) => {
  res.text(`${vars.greeting}, ${vars.name}!`)
}
