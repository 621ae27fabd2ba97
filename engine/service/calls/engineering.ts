export const ENGINEERING_CALLS = {};
