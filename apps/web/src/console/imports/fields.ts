import type { ImportField, ImportKind } from '@fieldproof/shared/contracts/imports';

export const KIND_WORDS: Record<ImportKind, string> = {
  retailers: 'Stores',
  users: 'People',
  regions: 'Regions',
};

const WORDS: { [Kind in ImportKind]: Record<ImportField<Kind>, string> } = {
  retailers: {
    name: 'Name',
    code: 'Retailer ID',
    latitude: 'Latitude',
    longitude: 'Longitude',
    position: 'Both coordinates',
    phone: 'Phone',
    formattedAddress: 'Address',
    postalCode: 'Postal code',
    street: 'Street',
    street2: 'Address line 2',
    houseNumber: 'House number',
    city: 'City',
    state: 'State',
    country: 'Country',
    radiusMeters: 'Radius in metres',
    polygon: 'Outline',
    timeZone: 'Time zone',
    zone: 'Zone',
    region: 'Region',
    territory: 'Territory',
    repName: 'Rep’s name',
    repEmail: 'Rep’s email',
    repPhone: 'Rep’s phone',
    managerName: 'Manager’s name',
    managerEmail: 'Manager’s email',
    managerPhone: 'Manager’s phone',
    externalIds: 'External ids',
    geocoded: 'Geocoded',
    language: 'Language',
  },
  users: {
    email: 'Email',
    code: 'Employee code',
    name: 'Name',
    role: 'Role',
    phone: 'Phone',
    managerEmail: 'Manager’s email',
    zone: 'Zone',
    region: 'Region',
    managerCode: 'Manager’s code',
    language: 'Language',
    timeZone: 'Time zone',
    firstName: 'First name',
    lastName: 'Last name',
    active: 'Active',
  },
  regions: {
    zone: 'Zone',
    region: 'Region',
    regionalManagerEmail: 'Regional manager’s email',
    zonalManagerEmail: 'Zonal manager’s email',
  },
};

/** Each field's words, the most needed first. */
export function fieldsOf(kind: ImportKind): [field: string, words: string][] {
  return Object.entries(WORDS[kind]);
}
