import { type Refusal, refusalFor } from '../../base/kernel/result.ts';

const HEADER_NAME = /^[\w!#$%&'*+.^`|~-]{1,100}$/;
const HEADER_VALUE = /^[\t\x20-\x7e]*$/;

/** These frame or sign the request. */
const RESERVED_NAME =
  /^(webhook-.*|content-(type|length|encoding)|host|connection|keep-alive|transfer-encoding|te|trailer|upgrade|expect)$/i;

/** Why an endpoint cannot have these headers, or null. Values are secret, so none is quoted. */
export function checkCustomHeaders(headers: Record<string, string>): Refusal | null {
  for (const [name, value] of Object.entries(headers)) {
    const field = `headers.${name}`;

    if (!HEADER_NAME.test(name)) return refusalFor('invalid_request.header_name', { field });
    if (RESERVED_NAME.test(name)) return refusalFor('invalid_request.header_reserved', { field });
    if (!HEADER_VALUE.test(value)) {
      return refusalFor('invalid_request.header_value', { field });
    }
  }

  return null;
}
