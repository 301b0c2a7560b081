import { expect, test } from 'vitest';
import { headersByField } from './column-faults.ts';
import { sheetInMemory } from './files/sheet.ts';
import { retailerHeaders } from './header-names.ts';
import type { RetailerField } from './retailer-place.ts';
import { findTable } from './table.ts';

function columnsOf(headers: string[], mapping: [RetailerField, string][] = [], row: string[] = []) {
  const sheet = sheetInMemory({ format: 'csv' }, [headers, row], (cells, index) => ({
    number: index + 1,
    cells,
  }));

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
  ['Kode Outlet', 'Nama Pasar', 'Lintang', 'Bujur', 'No. Telp', 'Kode Pos'],
  ['दुकान कोड', 'दुकान का नाम', 'अक्षांश', 'देशांतर', 'मोबाइल नंबर', 'पिन कोड'],
  ['رقم العميل', 'اسم المحل', 'خط العرض', 'خط الطول', 'رقم الجوال', 'الرمز البريدي'],
  ['Müşteri Kodu', 'MAĞAZA ADI', 'Enlem', 'Boylam', 'Cep Telefonu', 'Posta Kodu'],
  ['Mã khách hàng', 'Tên cửa hàng', 'Vĩ độ', 'Kinh độ', 'Số điện thoại', 'Mã bưu chính'],
  ['รหัสร้านค้า', 'ชื่อร้าน', 'ละติจูด', 'ลองจิจูด', 'เบอร์โทร', 'รหัสไปรษณีย์'],
  ['店舗コード', '施設名称', '緯度（世界測地系）', '経度（世界測地系）', '電話番号', '郵便番号'],
  ['매장코드', '상호명', '위도', '경도', '전화번호', '우편번호'],
  ['门店编号', '门店名称', '纬度', '经度', '联系电话', '邮编'],
  ['醫事機構代碼', '醫事機構名稱', '緯度Lat', '經度Lng', '電話', '郵遞區號'],
  ['id', 'nom_estab', 'latitud', 'longitud', 'telefono', 'cod_postal'],
  ['Código', 'NO_FANTASIA', 'NU_LATITUDE', 'NU_LONGITUDE', 'NU_TELEFONE', 'CO_CEP'],
  ['ID', 'market_nam', 'POINT_Y', 'POINT_X', 'Telp/HP', 'Pincode / पिन कोड'],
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

test('forgives a slip, unless it makes another word or the values disagree', () => {
  const headers = ['Store Nmae', 'Latitde', 'Altitude', 'County', 'Address 3', 'Moblie'];

  expect(columnsOf(headers, [], ['Corner', '12.9116', '920.125', 'Kent', 'Rear', 'yes'])).toEqual({
    name: 'Store Nmae',
    latitude: 'Latitde',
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
