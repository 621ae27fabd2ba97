export const PLACE_CALLS = {};
