import { fold } from '../../base/kernel/fold.ts';
import type { ImportField } from '../../contracts/imports.ts';
import { forEachRetailerText } from '../../contracts/retailer-fields.ts';
import { type HeaderWords, LANGUAGE_WORDS } from './header-languages.ts';

/** The headers that name each field, folded, the best first. */
export type HeaderNames<Field extends string> = Record<Field, string[]>;

export const HEADER_LANGUAGES = ['en', 'fr', 'de', 'es', 'it', 'pt', 'nl', 'pl'];

/** Ignored inside a header. */
export const LINKING_WORDS = new Set('of the de du del della la do da di van का की के'.split(' '));

const list = (text: string): string[] => text.split(/\s+/).map(fold).filter(Boolean);

/** "Store name", "Nom du magasin", "Filialname": each word before or after each owner. */
function owned(owners: string[], words: string[]): string[] {
  return words.flatMap((word) => owners.flatMap((owner) => [owner + word, word + owner]));
}

const local = (topic: keyof HeaderWords): string[] =>
  LANGUAGE_WORDS.flatMap((words) => list(words[topic]));

/** Each language's words for a topic, and any `more`, joined to its own words for the owner. */
function localOf(
  owner: keyof HeaderWords,
  topic: keyof HeaderWords,
  more: string[] = [],
): string[] {
  return LANGUAGE_WORDS.flatMap((words) =>
    owned(list(words[owner]), [...list(words[topic]), ...more]),
  );
}

const STORE = list(`
  retailer store shop outlet fps dealer customer account site branch location business pharmacy
  merchant market station str magasin boutique client commerce pointvente pdv établissement
  filiale filial geschäft geschäfts laden händler kunde kunden markt tienda cliente comercio
  establecimiento puntoventa sucursal negozio puntovendita loja estabelecimento winkel klant
  sklep sklepu butik butiks unidadeconómica estab negocio farmacia mercado feira unidade facility
  mrkt premises kirana party`);
/**
 * What public lists are lists of. Such a column gives the name only where none of the above does, and
 * never the code: a list of chemists may say which hospital each is near.
 */
const KIND = list(`
  supermarket kiosk chemist restaurant hotel hospital clinic centre center kendra establishment
  enterprise place poi tokomodern swalayan pengecer koperasi perusahaan restoran rumahmakan bengkel
  puskesmas klinik rumahsakit faskes posto drogaria restaurante empresa tianguis 商家 商號 商場 商店街
  餐廳 藥商 廠商 營業人 公司 特約商店 醫院 診所 醫療機構 飲食店 医療機関 事業者`);

const REP = list(`
  rep salesrep representative salesperson salesman agent commercial représentant vertreter
  vendedor representante agente venditore vertegenwoordiger przedstawiciel`);
const MANAGER = list(`
  manager territorymanager areamanager salesmanager linemanager supervisor responsable
  gebietsleiter vorgesetzter gerente responsabile leidinggevende kierownik`);

const NAME = list('name nom nombre nome naam nazwa namn navn název название');
const CODE = list('code código codice kod kód код id');
const SHORT_CODE = list('cod cd clave cve');
const NUMBER = list('number num no nr nummer numéro numer');
const EMAIL = list(`
  email emailaddress emailid mail courriel adresseemail emailadresse emailadres correo
  correoelectrónico adresemail epost`);
const PHONE = list(`
  mobile mobilephone mobilenumber mobileno cell cellphone portable handy mobil móvil celular
  cellulare telemóvel mobiel phone phonenumber phoneno telephone telephonenumber tel telno
  numérodetéléphone telefon telefonnummer telefonnr teléfono númerodeteléfono numeroditelefono
  telefone telefoon telefoonnummer numertelefonu телефон contactnumber contactno contactphone
  mobno mob phno whatsapp whatsappnumber whatsappno númerodetelefone fone`);
const MORE_PHONES = [
  ...list(`
    gsmnumber gsmno telcelular telefonecelular teléfonocelular telefonecomercial telefonefixo
    teléfonofijo teléfonos teleponfax telpfax notelphp landline landlineno`),
  ...['1', '2'].flatMap((digit) => PHONE.map((word) => word + digit)),
];

/** A column beside the phone's. */
export const AREA_CODE = list('ddd ddd1 nuddd lada stdcode std areacode 市外局番 區碼');

/** After the street, this is the house's. */
export const BARE_NUMBER = /^(n[°º]|n[uú]mero|nro|n[uú]m)\.?$/i;

const ADDRESS = list(`
  formattedaddress fulladdress address addr adresse anschrift dirección domicilio indirizzo
  endereço morada adres adress adresa адрес`);
const STREET = list(`
  streetaddress streetaddr street streetname address1 addressline1 addrstreet rue straße
  straßeundhausnummer calle calleynúmero callenombre via rua logradouro nologradouro straat ulica addr1
  nomelogradouro street1 dirección1 adresse1 alamat1 nombrevialidad nomvial`);
const STREET_2 = list(`
  address2 addressline2 addr2 street2 streetaddress2 complemento dirección2 adresse2 alamat2`);
const CITY = list(`
  city town addrcity ville commune stadt ort ciudad localidad población municipio città comune
  cidade localidade plaats woonplaats stad miasto miejscowość город nomunicipio nomemunicípio cityname locality suburb barrio`);
const STATE = list(
  'state province bundesland provincia provincie województwo statename entidadfederativa entidad uf',
);
const POSTAL_CODE = list(`
  postalcode postcode zipcode zip zippostalcode pincode pin addrpostcode codepostal cp postleitzahl
  plz códigopostal codpostal codicepostale cap cep cocep kodpocztowy postnummer psč индекс eircode`);
const LATITUDE = list(`
  latitude lat breitengrad breite latitud latitudine breedtegraad szerokość szerokośćgeograficzna
  широта lattitude`);
const LONGITUDE = list(`
  longitude lon lng long längengrad laengengrad länge longitud longitudine lengtegraad długość
  długośćgeograficzna долгота longtitude`);
const GPS = list('gps geo coord wgs84 coordenada koordinat decimal dd');

const TIME_ZONE = list('timezone tz fuseauhoraire zeitzone zonahoraria fusoorario tijdzone');
const LANGUAGE = list(`
    language preferredlanguage lang locale langue sprache idioma lingua taal język`);
const ZONE = [...list('zone saleszone zonename zona strefa'), ...local('zone')];
const REGION = [
  ...list('region salesregion regionname regione região regio регион'),
  ...local('region'),
];

/** Often not the name over the door, so any other name comes first. */
export const LEGAL_NAMES = list(`
  raisonsociale razónsocial ragionesociale razãosocial razsocial norazãosocial legalname`);

const ACTIVE = list('active enabled actif aktiv activo attivo ativo actief aktywny');
const STATUS = list(
  'status employeestatus employmentstatus userstatus statut estado estatus situação stato',
);
const STAFF_STATUS = [
  ...owned(list('emp colaborador funcionário empleado'), list('status estatus estado situação')),
  ...list('workingstatus statuskaryawan statuspegawai statuskerja 在籍区分 在職狀態'),
];
const ROLE = list('role userrole rolle rol ruolo função rola');
const JOB_TITLE = list('designation jobtitle position title cargo puesto poste fonction');
const CONTACT = list('contact contacto contato kontak 連絡先');
const MAP_LINK = list(
  'googlemapslink googlemaplink googlemaps googlemapsurl mapslink maplink mapurl linkmaps pluscode',
);

const PLACE = list(`
  locationcoordinates geocoordinates geotag geometria georreferencia geolocalização geolocalización
  ubicación localização lokasi`);

/** These may head anything, so they are read only where a value under them fits the field. */
export const VAGUE_HEADERS: Partial<Record<string, string[]>> = {
  active: [...STATUS, ...STAFF_STATUS, ...local('active')],
  role: [...JOB_TITLE, ...local('role')],
  phone: CONTACT,
  formattedAddress: ['add'],
  position: [...PLACE, ...MAP_LINK, ...local('position')],
};

const ofStore = (words: string[]): string[] => [...owned(STORE, words), ...words];

const ofStoreAnywhere = (words: string[], topic: keyof HeaderWords): string[] => [
  ...ofStore(words),
  ...localOf('store', topic),
  ...local(topic),
];

/** Functions, since these lists are long and most processes never import a file. */
export const retailerHeaders = (): HeaderNames<ImportField<'retailers'>> => ({
  // A text is read under its own name, unless it has a list of names below.
  ...forEachRetailerText((name) => ofStore([fold(name)])),
  code: [
    ...owned(STORE, [...CODE, ...NUMBER, ...SHORT_CODE]),
    ...localOf('store', 'code', list('id no 番号 번호 编号 編號 رقم')),
    ...CODE,
    ...list('posid ref reference referencia'),
    ...local('code'),
  ],
  name: [
    ...owned(STORE, NAME),
    ...localOf('store', 'name'),
    ...NAME,
    ...list('tradingname enseigne rótulo nombrecomercial insegna nomefantasia bezeichnung'),
    ...list('tradename nofantasia fantasia nombrefantasía'),
    ...local('name'),
    ...owned(KIND, [...NAME, ...list('nama 名稱 名称 名')]),
    ...LEGAL_NAMES,
    ...list('companyname company firma firmname'),
    ...STORE.filter((word) => !['location', 'str', 'unidade'].includes(word)),
  ],
  latitude: [
    ...ofStore(LATITUDE),
    ...owned(GPS, [...LATITUDE, ...local('latitude'), 'y']),
    ...local('latitude'),
    ...list('lintangselatan lintangutara latitudnorte y pointy py y坐標 y座標'),
  ],
  longitude: [
    ...ofStore(LONGITUDE),
    ...owned(GPS, [...LONGITUDE, ...local('longitude'), 'x']),
    ...local('longitude'),
    ...list('bujurtimur longitudoeste x pointx px x坐標 x座標'),
  ],
  position: list(`
    geometry position coordinates coords gpscoordinates gps latlon latlng latlong latitudelongitude
    lonlat lnglat longlat longitudelatitude wkt geom thegeom geopoint geolocation gpslocation
    coordonnées coordonnéesgps koordinaten coordenadas coordinate coördinaten współrzędne`).concat(
    PLACE,
    'location',
    local('position'),
    MAP_LINK,
  ),
  radiusMeters: list('radiusmeters radiusmetres radius radiusm geofenceradius rayon raggio raio'),
  polygon: list('polygon geofence polygone polígono'),
  phone: [
    ...ofStoreAnywhere(PHONE, 'phone'),
    ...MORE_PHONES,
    ...owned(KIND, list('phone 電話')),
    ...CONTACT,
  ],
  formattedAddress: [
    ...ofStoreAnywhere(ADDRESS, 'address'),
    ...owned(KIND, list('address alamat 地址 所在地')),
    'add',
  ],
  street: ofStore(STREET),
  street2: ofStore(STREET_2),
  houseNumber: list(
    'housenumber addrhousenumber númeroimóvel streetnumber hausnummer hausnr huisnummer civico altura númeroexterior numeroext numexterior númeroexteriorokilómetro nuendereço',
  ),
  city: [...ofStore(CITY), ...local('city')],
  state: [...ofStore(STATE), ...local('state')],
  postalCode: [...ofStore(POSTAL_CODE), ...local('postalCode')],
  country: [
    ...list('countrycode country pays land país paese nazione kraj страна'),
    ...local('country'),
  ],
  timeZone: TIME_ZONE,
  language: LANGUAGE,
  zone: ZONE,
  region: REGION,
  territory: list('territory salesterritory territoire secteur gebiet territorio terytorium'),
  repName: [...owned(REP, NAME), ...REP],
  repEmail: owned(REP, EMAIL),
  repPhone: owned(REP, PHONE),
  repCode: owned(REP, [...CODE, ...owned(EMPLOYEE, CODE)]),
  managerName: [...owned(MANAGER, NAME), ...MANAGER],
  managerEmail: owned(MANAGER, EMAIL),
  managerPhone: owned(MANAGER, PHONE),
  managerCode: owned(MANAGER, [...CODE, ...owned(EMPLOYEE, CODE)]),
  externalIds: ['externalids'],
  geocoded: ['geocoded'],
});

const USER = list(
  'user employee staff rep work emp official colaborador funcionário empleado vendedor salesman',
);

const EMPLOYEE = list(`
  employee emp staff personnel personal payroll worker employé salarié mitarbeiter empleado
  dipendente funcionário medewerker personeels pracownika`);

/** "ID", "User ID" and "No." are as often a row's number, which another file gives to someone else. */
const EMPLOYEE_CODE = [
  ...owned(EMPLOYEE, [...CODE, ...NUMBER]),
  ...list('matricule matricola matrícula legajo'),
  ...owned([...REP, 'user'], ['code']),
  'code',
];

/** Beside a column of surnames, these hold only the given name. */
const GIVEN_NAME = list('ad adı 名 ชื่อ tên namadepan');
const REPORTS_TO = [...MANAGER, 'reportingmanager', 'reportingto'];

export const userHeaders = (): HeaderNames<ImportField<'users'>> => ({
  email: [...EMAIL, ...owned(USER, EMAIL), ...local('email')],
  code: [
    ...EMPLOYEE_CODE,
    ...localOf('person', 'code', list('id no 番号 번호 编号 編號 رقم')),
    ...list('nip sicilno 사번 工号 工號'),
  ],
  name: [
    ...list('fullname nomcomplet nombrecompleto nomecompleto'),
    ...NAME,
    ...owned(USER, NAME),
    ...localOf('person', 'name'),
    ...local('name').filter((word) => !GIVEN_NAME.includes(word)),
  ],
  firstName: [...list('firstname givenname prénom vorname voornaam imię'), ...GIVEN_NAME],
  lastName: list(`
    lastname surname familyname nomdefamille nachname apellido apellidos apellidopaterno cognome sobrenome apelido
    achternaam nazwisko soyad soyadı 姓 นามสกุล họ namabelakang उपनाम`),
  role: [...ROLE, ...JOB_TITLE, ...local('role')],
  phone: [...PHONE, ...owned(USER, PHONE), ...local('phone'), ...MORE_PHONES, ...CONTACT],
  timeZone: TIME_ZONE,
  managerEmail: [
    ...owned([...REPORTS_TO, 'reportsto'], EMAIL),
    ...localOf('manager', 'email', ['email']),
    'reportsto',
    ...MANAGER,
  ],
  managerCode: owned([...MANAGER, 'reportsto', 'reportingmanager'], [...CODE, ...EMPLOYEE_CODE]),
  language: LANGUAGE,
  zone: ZONE,
  region: REGION,
  active: [...ACTIVE, 'isactive', ...STATUS, ...STAFF_STATUS, ...local('active')],
});

function managerOf(titles: string): string[] {
  return [...owned(list(titles), EMAIL), ...list(titles)];
}

export const regionHeaders = (): HeaderNames<ImportField<'regions'>> => ({
  zone: ZONE,
  region: REGION,
  regionalManagerEmail: managerOf(`
    regionalmanager regionmanager rm responsablerégional regionalleiter gerenteregional
    responsabileregionale regiomanager`),
  zonalManagerEmail: managerOf(`
    zonalmanager zonemanager zm responsabledezone zonenleiter gerentedezona gerentezonal
    responsabiledizona`),
});
