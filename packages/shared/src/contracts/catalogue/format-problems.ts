import { t } from '../words.ts';

export const FORMAT_PROBLEMS = {
  geometry_projected: {
    says: () =>
      t(
        'The geometry is projected, not in degrees, so it was not read. Positions come from the properties. To use the geometry, export it as WGS 84 (EPSG:4326).',
      ),
  },
};
