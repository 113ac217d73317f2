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
type Declared<Responses, OfError> = {
  [Key in keyof Responses]: Reply<
    ToStatus<Key>,
    ToStatus<Key> extends ErrorStatus
      ? JsonOf<Responses[Key]> | OfError
      : Responses[Key] extends null
        ? ToStatus<Key> extends Statuses<3> | 204 | 205
          ? never
          : unknown
        : JsonOf<Responses[Key]>
  >
}[keyof Responses]

type Replies<Responses, OfError, Listed = ToStatus<keyof Responses>> =
  | Declared<Responses, OfError>
  | Reply<Exclude<ErrorStatus, Listed>, OfError>
  | Reply<
      Exclude<Statuses<2 | 3>, Listed>,
      [Extract<Listed, Statuses<2>>] extends [never] ? unknown : never
    >

type ResponseFor<Terms extends Contract> = number extends keyof Terms['responses']
  ? Response
  : Replies<Terms['responses'], ErrorJson<Terms['errors']>>

/** A `Response` whose `json()` is typed by the route's `responses`, and narrows by `status`. */
export type ResponseOf<Target> = [ContractOf<Target>] extends [never]
  ? Response
  : ResponseFor<ContractOf<Target>>
