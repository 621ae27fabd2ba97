export const IMPORT_CALLS = {};
