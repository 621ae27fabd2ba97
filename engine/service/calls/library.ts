export const LIBRARY_CALLS = {};
