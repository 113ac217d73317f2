import type { RequestReader } from '../request/reader.ts'
import type { Sender } from '../response/sender.ts'

/** All that an adapter tells the core about its host: how to read a request, and how to respond. */
export interface Host<Native, Result> extends RequestReader<Native>, Sender<Native, Result> {}
