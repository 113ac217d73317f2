import * as core from '@withvars/core'
import { type Group, group, route } from '@withvars/express'
import express from 'express'
import { rateLimit } from 'express-rate-limit'
import { body } from 'express-validator'
import passport from 'passport'

const members = group({
  before: [passport.authenticate('jwt'), rateLimit(), express.json(), body('name').trim()],
})
members.group({ before: [(req, _res, next) => next(req.ip?.trim())] })
members.route('GET /', () => {}, { before: [(_req, res) => res.sendStatus(401)] })
route('GET /', {}, () => {}, { before: [async (req, res) => res.send(req.originalUrl)] })
core.route('GET /', () => {}, { before: [(req, res) => res.send(req.originalUrl)] })
// @ts-expect-error Express's request has no such member.
route('GET /', () => {}, { before: [(req) => req.nothing] })
// @ts-expect-error This is written for withvars' req and res.
route('GET /', () => {}, { before: [(req: core.VarsRequest) => req.state] })

// Core and the adapter have the same types.
const ofCore = core.group({ prefix: '/api' })
const ofAdapter = group({ prefix: '/api' })
type Shared = typeof ofCore extends core.Group<infer Each> ? Each : never
ofCore satisfies Group<Shared>
ofAdapter satisfies core.Group<Shared>
