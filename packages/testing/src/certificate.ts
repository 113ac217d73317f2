import { generateKeyPair, randomBytes } from 'node:crypto'
import { promisify } from 'node:util'
import { realNow } from './real-time.ts'

const DAY = 24 * 60 * 60 * 1000

/** A new key and a self-signed certificate for 127.0.0.1 and localhost, valid for a day. */
export async function createCertificate(): Promise<{ key: string; cert: string }> {
  const [{ default: forge }, { privateKey, publicKey }] = await Promise.all([
    import('node-forge'),
    promisify(generateKeyPair)('rsa', {
      modulusLength: 2048,
      publicKeyEncoding: { type: 'spki', format: 'pem' },
      privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
    }),
  ])
  const { pki, md } = forge
  const certificate = pki.createCertificate()
  const name = [{ name: 'commonName', value: 'withvars test server' }]
  certificate.publicKey = pki.publicKeyFromPem(publicKey)
  // A serial number must be positive, with no leading zero byte.
  certificate.serialNumber = `01${randomBytes(15).toString('hex')}`
  // The real time, even if the test has faked `Date`; OpenSSL checks against the real clock.
  const now = realNow()
  certificate.validity.notBefore = new Date(now - DAY)
  certificate.validity.notAfter = new Date(now + DAY)
  certificate.setSubject(name)
  certificate.setIssuer(name)
  certificate.setExtensions([
    { name: 'extKeyUsage', serverAuth: true },
    {
      name: 'subjectAltName',
      altNames: [
        { type: 7, ip: '127.0.0.1' },
        { type: 2, value: 'localhost' },
      ],
    },
  ])
  certificate.sign(pki.privateKeyFromPem(privateKey), md.sha256.create())
  return { key: privateKey, cert: pki.certificateToPem(certificate) }
}
