import { withDeadline } from '../../base/db/deadlines.ts';
import type { Result } from '../../base/kernel/result.ts';
import type { ImportKind, ImportReport } from '../../contracts/imports.ts';
import type { GeocoderDeps } from '../retailers/geocoder.ts';
import type { Importer } from './importer.ts';
import { regionImporter } from './regions.ts';
import { retailerImporter } from './retailers.ts';
import { type ImportRequest, runImport } from './run.ts';
import { userImporter } from './users.ts';

type DirectoryKind = Exclude<ImportKind, 'plans'>;

const IMPORTERS: { [Kind in DirectoryKind]: Importer<Kind> } = {
  retailers: retailerImporter,
  users: userImporter,
  regions: regionImporter,
};

export function importFile<Kind extends DirectoryKind>(
  deps: GeocoderDeps,
  kind: Kind,
  request: ImportRequest,
): Promise<Result<ImportReport>> {
  return withDeadline('long', () => runImport(deps, IMPORTERS[kind], request));
}
