export { answerOf } from './adapter/answer-of.ts'
export { BODY_HEADERS } from './adapter/bind.ts'
export type { Host } from './adapter/host.ts'
export type { AppBody, AppValidator, AppVerdict, AppView } from './adapter/inherit/app.ts'
export { inheritFrom } from './adapter/inherit/inherit.ts'
export { appJudge } from './adapter/inherit/validator.ts'
export { keepName } from './adapter/keep-name.ts'
export {
  type MountOptions,
  type PlannedRoute,
  planRoutes,
  planWholeRoutes,
} from './adapter/plan.ts'
export { createWithVars, type HostOptions, type Serve } from './adapter/serve.ts'
export { webConnection } from './adapter/web-connection.ts'
export { webReader } from './adapter/web-reader.ts'
export { copyData } from './base/copy.ts'
export { decodeLeniently, toJson } from './base/encode.ts'
export type { MaybePromise } from './base/maybe-async.ts'
export type { WithVars } from './handler/with-vars.ts'
export { collect, cutOff } from './request/body/collect.ts'
export type { BodySource, HostBody } from './request/body/host-body.ts'
export { type Preview, previewBody } from './request/body/preview.ts'
export type { RequestReader } from './request/reader.ts'
export { decodePath, originForm, pathOf } from './request/target.ts'
export { type Answer, type Recorded, statusBeside } from './response/answer.ts'
export type { Loan } from './response/sender.ts'
export { toResponse, withRecorded } from './response/to-response.ts'
export { bodyOf } from './route/check-schema.ts'
export type {
  BodyOf,
  Field,
  FieldsIn,
  FieldsOf,
  PathOf,
  Reached,
  ToObject,
} from './route/client/inputs.ts'
export type {
  Declared,
  IsError,
  Mounted,
  MountTerms,
  SchemaAt,
  StatusesOf,
} from './route/client/outputs.ts'
export type {
  Contract,
  ContractOf,
  ErrorJson,
  JsonOf,
  Statuses,
  ToStatus,
} from './route/contract.ts'
export { matchSegments, splitParams } from './route/path/match.ts'
export { mayOverlap } from './route/path/order.ts'
export { splitAsSent, withOwnNames } from './route/path/partial.ts'
export type { Segment } from './route/path/pattern.ts'
export type { Serialize } from './schema/serialize.ts'
export { isRecord, mapSubschemas, mapValues, pointerSteps } from './schema/subschemas.ts'
export { itemOf, jsonSchemaOf, listOf } from './vars/param/traits.ts'
export { checkNoMore } from './vars/read/lost-guards.ts'
export { type Origin, originOf } from './vars/read/origin.ts'
export { reachOf } from './vars/read/reach.ts'
export { statusesOf } from './vars/read/statuses.ts'
export type { Flat } from './vars/read/types.ts'
export { declaresFile } from './vars/read/upload.ts'
export { absentCheck } from './vars/text/check-sent.ts'
