import type { ErrorFormat } from '@withvars/core'
import type {
  Contract,
  ContractOf,
  ErrorJson,
  JsonOf,
  Statuses,
  ToStatus,
} from '@withvars/core/adapter'

type Reply<Status, Json> = Omit<Response, 'status' | 'json'> & {
  readonly status: Status
  json(): Promise<Json>
}

type ErrorStatus = Statuses<4 | 5>

/** A handler may also throw a status that it declares. */
type Declared<Responses, Errors> = {
  [Key in Exclude<keyof Responses, 'default'>]: Reply<
    ToStatus<Key>,
    ToStatus<Key> extends ErrorStatus
      ? JsonOf<Responses[Key]> | ErrorJson<Errors, ToStatus<Key>>
      : [JsonOf<Responses[Key]>] extends [never]
        ? ToStatus<Key> extends Statuses<3> | 204 | 205
          ? never
          : unknown
        : JsonOf<Responses[Key]>
  >
}[Exclude<keyof Responses, 'default'>]

/** The statuses for which an error format has a schema of their own. */
type OfFormat<Errors> = [Errors] extends [ErrorFormat<unknown, infer Schemas>]
  ? number extends keyof Schemas
    ? never
    : ToStatus<keyof Schemas>
  : never

/** The errors that `responses` does not list. Its `default` describes those that a handler sends itself. */
type OtherErrors<Errors, Others, OfDefault, Own = Extract<OfFormat<Errors>, Others>> =
  | (Own extends unknown ? Reply<Own, OfDefault | ErrorJson<Errors, Own>> : never)
  | Reply<Exclude<Others, Own>, OfDefault | ErrorJson<Errors, 'default'>>

type Replies<Responses, Errors, Listed = ToStatus<keyof Responses>> =
  | Declared<Responses, Errors>
  | OtherErrors<
      Errors,
      Exclude<ErrorStatus, Listed>,
      JsonOf<Responses['default' & keyof Responses]>
    >
  | Reply<
      Exclude<Statuses<2 | 3>, Listed>,
      [Extract<Listed, Statuses<2>>] extends [never] ? unknown : never
    >

type ResponseFor<Terms extends Contract> = number extends keyof Terms['responses']
  ? Response
  : Replies<Terms['responses'], Terms['errors']>

/** A `Response` whose `json()` is typed by the route's `responses`, and narrows by `status`. */
export type ResponseOf<Target> = [ContractOf<Target>] extends [never]
  ? Response
  : ResponseFor<ContractOf<Target>>
