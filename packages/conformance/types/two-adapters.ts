// An app's own entry file. It must choose only among the names in which the adapters differ.
export * from '@withvars/express'
export { mount, type Native, withVars } from '@withvars/express'
export * from '@withvars/hono'
