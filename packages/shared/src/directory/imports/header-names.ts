import { fold } from '../../base/kernel/fold.ts';
import type { ImportField } from '../../contracts/imports.ts';
import { forEachRetailerText } from '../../contracts/retailer-fields.ts';

/** The headers that name each field, folded, the best first. */
export type HeaderNames<Field extends string> = Record<Field, string[]>;

export const HEADER_LANGUAGES = ['en', 'fr', 'de', 'es', 'it', 'pt', 'nl', 'pl'];

/** Ignored inside a header. */
export const LINKING_WORDS = new Set('of the de du del della la do da di van'.split(' '));

const list = (text: string): string[] => text.trim().split(/\s+/).map(fold);

/** "Store name", "Nom du magasin", "Filialname": each word before or after each owner. */
function owned(owners: string[], words: string[]): string[] {
  return words.flatMap((word) => owners.flatMap((owner) => [owner + word, word + owner]));
}

const STORE = list(`
  retailer store shop outlet dealer customer account site branch location business pharmacy
  merchant market station str magasin boutique client commerce pointvente pdv établissement
  filiale filial geschäft geschäfts laden händler kunde kunden markt tienda cliente comercio
  establecimiento puntoventa sucursal negozio puntovendita loja estabelecimento winkel klant
  sklep sklepu butik butiks`);
const REP = list(`
  rep salesrep representative salesperson salesman agent commercial représentant vertreter
  vendedor representante agente venditore vertegenwoordiger przedstawiciel`);
const MANAGER = list(`
  manager territorymanager areamanager salesmanager linemanager supervisor responsable
  gebietsleiter vorgesetzter gerente responsabile leidinggevende kierownik`);

const NAME = list('name nom nombre nome naam nazwa namn navn název название');
const CODE = list('code código codice kod kód код id');
const NUMBER = list('number num no nr nummer numéro numer');
const EMAIL = list(`
  email emailaddress emailid mail courriel adresseemail emailadresse emailadres correo
  correoelectrónico adresemail epost`);
const PHONE = list(`
  mobile mobilephone mobilenumber mobileno cell cellphone portable handy mobil móvil celular
  cellulare telemóvel mobiel phone phonenumber phoneno telephone telephonenumber tel telno
  numérodetéléphone telefon telefonnummer telefonnr teléfono númerodeteléfono numeroditelefono
  telefone telefoon telefoonnummer numertelefonu телефон contactnumber contactno contactphone`);
const ADDRESS = list(`
  formattedaddress fulladdress address addr adresse anschrift dirección domicilio indirizzo
  endereço morada adres adress adresa адрес`);
const STREET = list(`
  streetaddress streetaddr street streetname address1 addressline1 addrstreet rue straße
  straßeundhausnummer calle callenombre via rua logradouro straat ulica`);
const CITY = list(`
  city town addrcity ville commune stadt ort ciudad localidad población municipio città comune
  cidade localidade plaats woonplaats stad miasto miejscowość город locality suburb barrio`);
const STATE = list('state province bundesland provincia provincie województwo');
const POSTAL_CODE = list(`
  postalcode postcode zipcode zip zippostalcode pincode pin addrpostcode codepostal cp postleitzahl
  plz códigopostal codpostal codicepostale cap cep kodpocztowy postnummer psč индекс eircode`);
const LATITUDE = list(`
  latitude lat breitengrad breite latitud latitudine breedtegraad szerokość szerokośćgeograficzna
  широта lattitude`);
const LONGITUDE = list(`
  longitude lon lng long längengrad laengengrad länge longitud longitudine lengtegraad długość
  długośćgeograficzna долгота longtitude`);
const GPS = list('gps geo coord wgs84');

const TIME_ZONE = list('timezone tz fuseauhoraire zeitzone zonahoraria fusoorario tijdzone');
const LANGUAGE = list(`
    language preferredlanguage lang locale langue sprache idioma lingua taal język`);
const ZONE = list('zone saleszone zonename zona strefa');
const REGION = list('region salesregion regionname regione região regio регион');

const ofStore = (words: string[]): string[] => [...owned(STORE, words), ...words];

/** Functions, since these lists are long and most processes never import a file. */
export const retailerHeaders = (): HeaderNames<ImportField<'retailers'>> => ({
  // A text is read under its own name, unless it has a list of names below.
  ...forEachRetailerText((name) => ofStore([fold(name)])),
  code: [...owned(STORE, [...CODE, ...NUMBER]), ...CODE, ...list('posid ref reference referencia')],
  name: [
    ...ofStore(NAME),
    ...list('tradingname enseigne rótulo nombrecomercial insegna nomefantasia bezeichnung'),
    ...list('raisonsociale razónsocial ragionesociale razãosocial companyname company firma'),
    ...STORE.filter((word) => !['location', 'str'].includes(word)),
  ],
  latitude: [...ofStore(LATITUDE), ...owned(GPS, LATITUDE), 'y'],
  longitude: [...ofStore(LONGITUDE), ...owned(GPS, LONGITUDE), 'x'],
  position: list(`
    geometry position coordinates coords gpscoordinates gps latlon latlng latlong latitudelongitude
    lonlat lnglat longlat longitudelatitude wkt geom thegeom geopoint geolocation gpslocation
    coordonnées coordonnéesgps koordinaten coordenadas coordinate coördinaten współrzędne location`),
  radiusMeters: list('radiusmeters radiusmetres radius radiusm geofenceradius rayon raggio raio'),
  polygon: list('polygon geofence polygone polígono'),
  phone: ofStore(PHONE),
  formattedAddress: ofStore(ADDRESS),
  street: ofStore(STREET),
  houseNumber: list('housenumber streetnumber hausnummer hausnr huisnummer civico altura'),
  city: ofStore(CITY),
  state: ofStore(STATE),
  postalCode: ofStore(POSTAL_CODE),
  country: list('countrycode country pays land país paese nazione kraj страна'),
  timeZone: TIME_ZONE,
  language: LANGUAGE,
  zone: ZONE,
  region: REGION,
  territory: list('territory salesterritory territoire secteur gebiet territorio terytorium'),
  repName: [...owned(REP, NAME), ...REP],
  repEmail: owned(REP, EMAIL),
  repPhone: owned(REP, PHONE),
  managerName: [...owned(MANAGER, NAME), ...MANAGER],
  managerEmail: owned(MANAGER, EMAIL),
  managerPhone: owned(MANAGER, PHONE),
  externalIds: ['externalids'],
  geocoded: ['geocoded'],
});

const USER = list('user employee staff rep work');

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

export const userHeaders = (): HeaderNames<ImportField<'users'>> => ({
  email: [...EMAIL, ...owned(USER, EMAIL)],
  code: EMPLOYEE_CODE,
  name: [...list('fullname nomcomplet nombrecompleto nomecompleto'), ...NAME, ...owned(USER, NAME)],
  firstName: list('firstname givenname prénom vorname voornaam imię'),
  lastName: list(`
    lastname surname familyname nomdefamille nachname apellido apellidos cognome sobrenome apelido
    achternaam nazwisko`),
  role: list('role userrole rolle rol ruolo função rola'),
  phone: [...PHONE, ...owned(USER, PHONE)],
  timeZone: TIME_ZONE,
  managerEmail: [...owned(MANAGER, EMAIL), 'reportsto', ...MANAGER],
  managerCode: owned([...MANAGER, 'reportsto', 'reportingmanager'], [...CODE, ...EMPLOYEE_CODE]),
  language: LANGUAGE,
  zone: ZONE,
  region: REGION,
  active: list('active enabled actif aktiv activo attivo ativo actief aktywny'),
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
