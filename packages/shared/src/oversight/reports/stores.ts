import { retailers } from '../../base/db/schema/retailers.ts';

/** How every report about stores names one. */
export const STORE_COLUMNS = {
  retailerId: retailers.id,
  retailerCode: retailers.code,
  retailerName: retailers.name,
  zone: retailers.zone,
  region: retailers.region,
  territory: retailers.territory,
};
