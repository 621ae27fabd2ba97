// With no arguments, it crosses the practice island. Otherwise: node find-route.js TERRAIN FROM TO
import { openPracticeIsland, openTerrain, parsePoint } from 'hopline';

const [folder, from = '-29.8015, -135.7664', to = '-29.4129, -134.9921'] = process.argv.slice(2);
const terrain = folder ? await openTerrain(folder) : await openPracticeIsland();
const ends = { from: parsePoint(from), to: parsePoint(to) };

const direct = terrain.checkHop({ ...ends, heightsM: [30, 30] });
console.log(`One hop of ${(direct.distanceM / 1000).toFixed(1)} km is ${direct.verdict}.`);

const { routes, whyNone } = await terrain.findRoutes({ ...ends, maxTowerM: 60 });
if (whyNone) console.log(whyNone);
for (const hop of routes[0]?.hops ?? []) console.log(`${hop.from} to ${hop.to}: ${hop.verdict}`);
