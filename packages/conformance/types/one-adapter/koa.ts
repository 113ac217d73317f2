import { bodyParser } from '@koa/bodyparser'
import type { RouterMiddleware } from '@koa/router'
import { group, route } from '@withvars/koa'
import jwt from 'koa-jwt'

declare const own: RouterMiddleware<{ user: string }, { db: object }>
const members = group({ before: [jwt({ secret: 'secret' }), bodyParser(), own] })
members.route('GET /', () => {}, { before: [(ctx, next) => ctx.ip.trim() && next()] })
// @ts-expect-error The address is text.
route('GET /', () => {}, { before: [(ctx) => ctx.ip.toFixed()] })
