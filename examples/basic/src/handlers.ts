// Plain functions. Nothing here knows which framework will serve them.
import { type Handler, HttpError } from '@withvars/core'

export const getUser: Handler<{ id: number }> = (_req, res, vars) => {
  if (vars.id > 1000) throw new HttpError(404, 'No such user')
  res.json({ id: vars.id })
}

export const greet: Handler<{ name: string }> = (req, res, vars) => {
  res.text(`${req.query.get('greeting') ?? 'Hello'}, ${vars.name}!`)
}
