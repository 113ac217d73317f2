// What the methods of `req` read a body with. It is loaded on demand, so an app that reads no body
// starts without it.
export { contentOf } from './body.ts'
export { readForm } from './form.ts'
export { readJson } from './json.ts'
