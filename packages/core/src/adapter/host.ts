import type { MaybePromise } from '../base/maybe-async.ts'
import type { Definition } from '../handler/define.ts'
import type { RequestReader } from '../request/reader.ts'
import type { Sender } from '../response/sender.ts'

/** All that an adapter tells the core about its host: how to read a request, and how to respond. */
export interface Host<Native, Result> extends RequestReader<Native>, Sender<Native, Result> {
  /** Serves a route that has the option `inherit`. `inheritFrom` makes it. Without it, the option does nothing. */
  inherit?(
    host: Host<Native, Result>,
    definition: Definition,
    route: string | undefined,
  ): (native: Native) => MaybePromise<Result>
}
