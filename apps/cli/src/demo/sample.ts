import type { Point } from '@fieldproof/shared/contracts/geofence';
import type { NewRegion, NewUser, Role } from '@fieldproof/shared/contracts/people';
import type { NewRetailer } from '@fieldproof/shared/contracts/retailers';
import { pointAt } from '@fieldproof/shared/geo/distance';

// All invented. The addresses are at example.com, and the phones in a range kept for fiction.

const TIME_ZONE = 'Europe/London';
const CITY_CENTRE = { latitude: 53.4794, longitude: -2.2453 };
const ZONE = 'North';

const TERRITORIES = [
  { territory: 'Old Town', region: 'City', rep: 'rep', bearing: 20 },
  { territory: 'Canal Side', region: 'City', rep: 'rep.canal', bearing: 90 },
  { territory: 'Market Hill', region: 'City', rep: 'rep.market', bearing: 160 },
  { territory: 'West Park', region: 'Suburbs', rep: 'rep.park', bearing: 235 },
  { territory: 'Mill Fields', region: 'Suburbs', rep: 'rep.mill', bearing: 305 },
];

const MANAGERS: Record<string, string> = { City: 'manager', Suburbs: 'manager.suburbs' };

const NAMES = [
  'Lantern',
  'Magpie',
  'Bramble',
  'Kettle',
  'Clover',
  'Anchor',
  'Juniper',
  'Tram Stop',
];
const TRADES = ['Grocers', 'Mini Market', 'Stores', 'Pantry', 'Newsagent'];

const emailOf = (name: string): string => `${name}@example.com`;
const phoneOf = (number: number): string => `+447700900${number}`;

/** To five decimals, as a real store list has them. */
function rounded({ latitude, longitude }: Point): Point {
  return { latitude: Number(latitude.toFixed(5)), longitude: Number(longitude.toFixed(5)) };
}

function person(
  name: string,
  title: string,
  role: Role,
  number: number,
): NewUser & { email: string } {
  return {
    email: emailOf(name),
    code: `E-${number}`,
    name: `Sample ${title}`,
    role,
    phone: phoneOf(number),
    timeZone: TIME_ZONE,
  };
}

const territories = TERRITORIES.map(({ territory, region, rep, bearing }, index) => ({
  territory,
  bearing,
  rep: {
    ...person(rep, `Rep, ${territory}`, 'rep', 201 + index),
    managerEmail: emailOf(MANAGERS[region] ?? ''),
    zone: ZONE,
    region,
  },
}));

const managers = Object.entries(MANAGERS).map(([region, name], index) => ({
  ...person(name, `Manager, ${region}`, 'manager', 211 + index),
  zone: ZONE,
  region,
}));

export const SAMPLE_ADMIN = person('admin', 'Admin', 'admin', 231);

/** The first of each role is the one whom the demo signs in. */
export const SAMPLE_PEOPLE: NewUser[] = [
  ...territories.map(({ rep }) => rep),
  ...managers,
  person('regional', 'Regional Manager', 'manager', 221),
  person('zonal', 'Zonal Manager', 'manager', 222),
  // A new hire with no email and no stores yet, to hand some over to.
  {
    code: 'E-206',
    name: 'Sample Rep, New Hire',
    role: 'rep',
    phone: phoneOf(206),
    managerEmail: emailOf('manager'),
  },
  person('support', 'Support', 'support', 230),
  SAMPLE_ADMIN,
];

export const SAMPLE_REGIONS: NewRegion[] = Object.keys(MANAGERS).map((region) => ({
  zone: ZONE,
  region,
  regionalManagerEmail: emailOf('regional'),
  zonalManagerEmail: emailOf('zonal'),
}));

/** The demo is tried at any hour, and none of them should look suspicious. */
export const SAMPLE_SETTINGS = {
  timeZone: TIME_ZONE,
  workingHours: { start: '00:00', end: '23:59' },
  photoProof: 'whenNoCode',
  // Far more than a company would choose, so that a visitor sees one.
  spotCheckPercent: 100,
} as const;

/** Each territory's stores lie in a loose ring, a few hundred metres apart. */
export const SAMPLE_STORES: NewRetailer[] = territories.flatMap(
  ({ territory, bearing, rep }, area) => {
    const centre = pointAt(CITY_CENTRE, 2200, bearing);
    const manager = managers.find(({ email }) => email === rep.managerEmail);

    return NAMES.map((name, index) => {
      const number = area * NAMES.length + index + 1;

      return {
        code: `R-${number}`,
        name: `${name} ${TRADES[(area + index) % TRADES.length]}`,
        phone: phoneOf(300 + number),
        formattedAddress: `${3 * number} Sample Street, ${territory}`,
        postalCode: `ZZ${area + 1} ${1 + (index % 2)}AA`,
        ...rounded(pointAt(centre, 650 + 170 * ((index * 3) % 4), index * 45)),
        timeZone: TIME_ZONE,
        zone: ZONE,
        region: rep.region,
        territory,
        repName: rep.name,
        repEmail: rep.email,
        repPhone: rep.phone,
        managerName: manager?.name,
        managerEmail: manager?.email,
        managerPhone: manager?.phone,
      };
    });
  },
);

const visitor = {
  repEmail: emailOf('rep'),
  managerEmail: emailOf('manager'),
  zone: ZONE,
  region: 'City',
  territory: 'Old Town',
};

/** For whoever tries the demo to place. The second is called on its landline, and the third must be enrolled. */
export const UNPLACED_STORES: NewRetailer[] = [
  { code: 'R-41', name: 'Willow Corner Shop', phone: phoneOf(341), placed: false, ...visitor },
  { code: 'R-42', name: 'Old Mill Off-Licence', phone: '+441614960042', placed: false, ...visitor },
  { code: 'R-43', name: 'Station Paper Stall', placed: false, ...visitor },
];

export interface FirstCall {
  store: NewRetailer & { repEmail: string };
  time: string;
  location: Point & { accuracyMeters: number };
}

function firstCalls(area: number, names: string[], metersApart: number): FirstCall[] {
  return territories.slice(area, area + 1).flatMap(({ territory, bearing, rep }) =>
    names.map((name, index) => ({
      store: {
        code: `R-${area + 3}${index}`,
        name,
        placed: false,
        zone: ZONE,
        region: rep.region,
        territory,
        repEmail: rep.email,
        managerEmail: rep.managerEmail,
      },
      time: `${19 + index}:${10 + 7 * index}`,
      location: {
        ...pointAt(pointAt(CITY_CENTRE, 2200, bearing), metersApart * (index + 1), 70 * index),
        accuracyMeters: 9 + 3 * index,
      },
    })),
  );
}

/** One rep walks from door to door. Another places four stores without leaving the room. */
export const FIRST_CALLS: FirstCall[] = [
  ...firstCalls(2, ['Heron Food Hall', 'Plum Tree Deli', 'Viaduct Express'], 150),
  ...firstCalls(4, ['Bobbin Stores', 'Loom Lane Shop', 'Spindle Mart', 'Weir Kiosk'], 2),
];
