import { expect, onTestFinished, test, vi } from 'vitest'
import { decode } from './charset.ts'

test.each(['utf-8', 'latin1'])('a missing TextDecoder is no refusal of %s', (charset) => {
  vi.stubGlobal('TextDecoder', undefined)
  onTestFinished(() => vi.unstubAllGlobals())
  expect(() => decode(Uint8Array.of(97), charset)).toThrow(/TextDecoder/)
})
