import { t } from '../../words.ts';
import type { Field, RefusalEntries } from './entry.ts';

export const RETAILER_REFUSALS = {
  'not_found.retailer_ref': {
    status: 404,
    says: () =>
      t('No such retailer. Name it by its id, as code:R-17, or by an external id as erp:4711.'),
  },
  'forbidden.not_your_store': {
    status: 403,
    says: () => t('You do not manage this retailer. Ask its manager or your data administrator.'),
  },
  'forbidden.store_export': {
    status: 403,
    says: () => t('Ask your manager for an export.'),
  },
  'code_taken.retailer': {
    status: 409,
    says: ({ code }: { code: string; retailerId: string }) =>
      t('Another retailer has the code {code}. Edit that one, or choose another code.', { code }),
  },
  external_id_taken: {
    status: 409,
    says: ({ ref }: { ref: string; retailerId: string }) =>
      t('Another retailer has the external id {ref}. Remove it there first.', { ref }),
  },
  coordinates_required: {
    status: 422,
    says: () =>
      t(
        'Give latitude and longitude, or a polygon. An address will do only with GEOCODER_URL set. For a store with no pin, give placed: false.',
      ),
  },
  'coordinates_required.null_island': {
    status: 422,
    says: () => t('0, 0 is what an empty position turns into. Give the store’s coordinates.'),
  },
  'phone_required.to_vouch': {
    status: 422,
    says: () => t('This retailer has no phone to vouch for.'),
  },
  geocoder_unavailable: {
    status: 503,
    says: () =>
      t('The geocoder is busy or not answering. Try again, or give latitude and longitude.'),
  },
  address_not_found: {
    status: 422,
    says: () =>
      t(
        'The geocoder knows no such street or building. Check the address, or give latitude and longitude.',
      ),
  },
  'invalid_request.one_shape': {
    status: 400,
    says: ({ field }: Field) => t('{field} needs exactly one of circle and polygon.', { field }),
  },
  'invalid_request.both_coordinates': {
    status: 400,
    says: ({ field }: Field) => t('{field} is missing. Give both coordinates.', { field }),
  },
  'invalid_request.placed_with_position': {
    status: 400,
    says: ({ field }: Field) =>
      t('{field} cannot be false beside coordinates or a polygon.', { field }),
  },
  'invalid_request.external_id_key': {
    status: 400,
    says: ({ field, key }: Field & { key: string }) =>
      t(
        '{field} cannot have the key "{key}". A key is up to 32 letters, digits, - and _, and is not "code".',
        { field, key },
      ),
  },
  'invalid_request.external_id_count': {
    status: 400,
    says: ({ field, limit }: Field & { limit: number }) =>
      t('{field} can hold at most {limit} keys.', { field, limit }),
  },
  'invalid_request.near': {
    status: 400,
    says: ({ field }: Field) =>
      t('{field} must be a latitude and a longitude, such as 12.9116,77.6389.', { field }),
  },
  'invalid_request.stores_to_assign': {
    status: 400,
    says: ({ field }: Field) =>
      t('{field} or matching must say which stores, and not both.', { field }),
  },
  'invalid_request.nobody_to_assign': {
    status: 400,
    says: ({ field }: Field) => t('{field} or managerId must say whom the stores get.', { field }),
  },
} satisfies RefusalEntries;
