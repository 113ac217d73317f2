export { answerOf } from './adapter/answer-of.ts'
export type { Host } from './adapter/host.ts'
export { keepName } from './adapter/keep-name.ts'
export { type MountOptions, type PlannedRoute, planRoutes } from './adapter/plan.ts'
export { createWithVars, type HostOptions } from './adapter/serve.ts'
export { webReader } from './adapter/web-reader.ts'
export { copyData } from './base/copy.ts'
export { decodeLeniently, toJson } from './base/encode.ts'
export { collect, cutOff } from './body/collect.ts'
export type { BodySource, HostBody } from './body/host-body.ts'
export { type Preview, previewBody } from './body/preview.ts'
export type {
  BodyOf,
  Field,
  FieldsIn,
  FieldsOf,
  PathOf,
  Reached,
  ToObject,
} from './client/inputs.ts'
export type {
  Declared,
  IsError,
  Mounted,
  MountTerms,
  SchemaAt,
  StatusesOf,
} from './client/outputs.ts'
export type { WithVars } from './endpoint/with-vars.ts'
export { itemOf, jsonSchemaOf, listOf } from './param/traits.ts'
export { matchSegments, splitParams } from './path/match.ts'
export { mayOverlap } from './path/order.ts'
export { splitAsSent, withOwnNames } from './path/partial.ts'
export type { Segment } from './path/pattern.ts'
export { decodePath, originForm, pathOf } from './path/target.ts'
export { type Origin, originOf } from './read/origin.ts'
export { reachOf } from './read/reach.ts'
export { statusesOf } from './read/statuses.ts'
export type { RequestReader } from './request/reader.ts'
export { type Answer, type Recorded, statusBeside } from './response/answer.ts'
export type { Loan } from './response/loan.ts'
export { toResponse, withRecorded } from './response/to-response.ts'
export { bodyOf } from './route/check-schema.ts'
export type {
  Contract,
  ContractOf,
  ErrorJson,
  JsonOf,
  Statuses,
  ToStatus,
} from './route/contract.ts'
export type { Serialize } from './schema/serialize.ts'
export { mapSubschemas, mapValues } from './schema/subschemas.ts'
export { absentCheck } from './text/check-sent.ts'
