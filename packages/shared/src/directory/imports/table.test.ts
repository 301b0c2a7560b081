import { expect, test } from 'vitest';
import { sheetInMemory } from './files/sheet.ts';
import { retailerHeaders } from './header-names.ts';
import type { RetailerField } from './retailer-place.ts';
import { findTable, headersByField } from './table.ts';

function columnsOf(headers: string[], mapping: [RetailerField, string][] = []) {
  const sheet = sheetInMemory({ format: 'csv' }, [headers], (cells) => ({ number: 1, cells }));

  return headersByField(findTable([sheet], retailerHeaders(), new Map(mapping)));
}

test.each([
  ['Retailer ID', 'Retailer Name', 'Latitude (WGS84)', 'Longitude (WGS84)', 'Phone #', 'PIN Code'],
  ['store_no', 'STORE', 'gps_lat', 'gps_lng', 'mobileNumber', 'zip'],
  ['Code client', 'Nom du magasin', 'Latitude', 'Longitude', 'Téléphone', 'Code postal'],
  ['Kunden-Nr.', 'Filialname', 'Breitengrad', 'Längengrad', 'Telefonnummer', 'PLZ'],
  ['Codigo', 'Nombre de la tienda', 'Latitud', 'Longitud', 'TELEFONO', 'Código Postal'],
  ['Codice cliente', 'Ragione sociale', 'Latitudine', 'Longitudine', 'Cellulare', 'C.A.P.'],
  ['Código', 'Nome da loja', 'Y', 'X', 'Telemóvel', 'codigo_pos'],
  ['Klantnummer', 'Naam', 'Breedtegraad', 'Lengtegraad', 'Telefoon', 'Postcode'],
  ['Kod', 'Nazwa sklepu', 'Szerokosc geograficzna', 'Długość', 'Telefon', 'Kod pocztowy'],
])('recognises %s, %s, %s, %s, %s, %s', (code, name, latitude, longitude, phone, postalCode) => {
  const columns = { code, name, latitude, longitude, phone, postalCode };

  expect(columnsOf(Object.values(columns).toReversed())).toEqual(columns);
});

test('prefers the more exact header, and takes none that only looks alike', () => {
  const headers = ['id', 'Name', 'ward_name', 'Store name', 'Store code', 'Rep phone', 'la_code'];

  expect(columnsOf(headers)).toEqual({
    name: 'Store name',
    code: 'Store code',
    repPhone: 'Rep phone',
  });
});

test('a mapping names a column, takes it from another field, or turns one off', () => {
  const mapping: [RetailerField, string][] = [
    ['name', 'street'],
    ['repPhone', 'PHONE'],
    ['code', ''],
  ];

  expect(columnsOf(['ID', 'Street', 'Phone'], mapping)).toEqual({
    name: 'Street',
    street: 'Street',
    repPhone: 'Phone',
  });
});

test('a mapping to a header that is not there lists those that are', () => {
  expect(() => columnsOf(['rs', 'lat', 'lon'], [['name', 'nm']])).toThrow('"rs", "lat", "lon"');
});
