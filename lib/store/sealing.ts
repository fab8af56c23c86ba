export type Bytes = Uint8Array<ArrayBuffer>;

/** What a ciphertext is bound to, so that it cannot be passed off as another record. */
export interface Binding {
  readonly kind: string;
  readonly id: string;
}

export const NONCE_BYTES = 12;

export function newDataKey(): Promise<CryptoKey> {
  return crypto.subtle.generateKey({ name: "AES-GCM", length: 256 }, false, ["encrypt", "decrypt"]);
}

/** A random nonce, followed by the AES-256-GCM ciphertext and its tag. */
export async function seal(key: CryptoKey, binding: Binding, plain: Bytes): Promise<Bytes> {
  const nonce = crypto.getRandomValues(new Uint8Array(NONCE_BYTES));
  const cipher = await crypto.subtle.encrypt(gcm(nonce, binding), key, plain);
  const sealed = new Uint8Array(NONCE_BYTES + cipher.byteLength);
  sealed.set(nonce);
  sealed.set(new Uint8Array(cipher), NONCE_BYTES);
  return sealed;
}

export async function unseal(key: CryptoKey, binding: Binding, sealed: Bytes): Promise<Bytes> {
  const nonce = sealed.subarray(0, NONCE_BYTES);
  const cipher = sealed.subarray(NONCE_BYTES);
  // Dexie swaps the global Promise inside a live query. Passing a foreign promise through it
  // keeps the reads that come after this one tracked.
  const plain = await Promise.resolve(crypto.subtle.decrypt(gcm(nonce, binding), key, cipher));
  return new Uint8Array(plain);
}

function gcm(iv: Bytes, { kind, id }: Binding): AesGcmParams {
  return { name: "AES-GCM", iv, additionalData: new TextEncoder().encode(`${kind}/${id}`) };
}
