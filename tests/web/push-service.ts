import { createDecipheriv, createECDH, hkdfSync, randomBytes } from 'node:crypto';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';

/** RFC 8291 and RFC 8188, written apart from the library that encrypts. */
function decrypt(body: Buffer, browser, auth: Buffer) {
  const salt = body.subarray(0, 16);
  const senderKey = body.subarray(21, 21 + body[20]!);
  const sealed = body.subarray(21 + senderKey.length);

  const info = Buffer.concat([Buffer.from('WebPush: info\0'), browser.getPublicKey(), senderKey]);
  const secret = Buffer.from(hkdfSync('sha256', browser.computeSecret(senderKey), auth, info, 32));
  const derive = (name: string, bytes: number) =>
    Buffer.from(hkdfSync('sha256', secret, salt, `Content-Encoding: ${name}\0`, bytes));

  const decipher = createDecipheriv('aes-128-gcm', derive('aes128gcm', 16), derive('nonce', 12));
  decipher.setAuthTag(sealed.subarray(-16));

  const padded = Buffer.concat([decipher.update(sealed.subarray(0, -16)), decipher.final()]);

  return JSON.parse(padded.subarray(0, padded.lastIndexOf(2)).toString());
}

/** A push service on loopback, with one browser subscribed to it. */
export async function startPushService() {
  const browser = createECDH('prime256v1');
  const p256dh = browser.generateKeys('base64url');
  const auth = randomBytes(16);
  const webPushes = [];
  const answer = { status: 201, headers: {} };

  const server = createServer((request, response) => {
    void buffer(request).then((body) => {
      const payload = decrypt(body, browser, auth);

      webPushes.push({ headers: request.headers, bytes: body.length, payload });
      response.writeHead(answer.status, answer.headers).end();
    });
  });

  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => {
    server.close();
    server.closeAllConnections();
  });

  const origin = `http://127.0.0.1:${server.address().port}`;
  const keys = { p256dh, auth: auth.toString('base64url') };

  return { origin, webPushes, answer, subscription: { endpoint: `${origin}/push/1`, keys } };
}
