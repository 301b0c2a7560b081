export const IMPORT_FILE_REFUSALS = {};
