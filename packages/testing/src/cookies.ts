import type { CookieJar } from 'tough-cookie'

/** The most bytes that browsers keep of a name and its value together. */
const MAX_SIZE = 4096
const LATEST_DATE = 8.64e15

/** The cookies of one client. */
export class Cookies {
  #jar: CookieJar | undefined

  headerFor(url: URL): string | undefined {
    return this.#jar?.getCookieStringSync(url.href)
  }

  /** Keeps what a browser would of a `Set-Cookie` line, and ignores the rest. */
  async receive(line: string, url: URL): Promise<void> {
    const { Cookie, CookieJar } = await import('tough-cookie')
    const cookie = Cookie.parse(line)
    if (!cookie || cookie.key.length + cookie.value.length > MAX_SIZE) return
    if (cookie.sameSite === 'none' && !cookie.secure) return
    // The jar would count `Max-Age` from the cookie's last use.
    if (typeof cookie.maxAge === 'number' && cookie.maxAge > 0) {
      cookie.expires = new Date(Math.min(Date.now() + cookie.maxAge * 1000, LATEST_DATE))
      cookie.maxAge = null
    }
    this.#jar ??= new CookieJar()
    this.#jar.setCookieSync(cookie, url.href, { ignoreError: true })
  }
}
