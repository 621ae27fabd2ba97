import { ENDS } from '../../radio/link.ts';
import { Airwaves, presentChoiceOf, type Edge, type Network } from './airwaves.ts';
import { conflictsOf, siteHalvesOf } from './conflicts.ts';
import { SAME_TOWER_M } from './couplings.ts';
import { curesFor } from './cures.ts';
import { decibelsOf, degradationDbOf } from './methods.ts';
import type { FrequencyEnd, FrequencyReport, LinkFrequencies, Offender, Reception } from './types.ts';

const LISTED_OFFENDERS = 3;
/** An offender below this share of the noise costs less than 0.005 dB. */
const LEAST_LISTED_LOAD = 0.001;
const OUTSIDE_KINDS = ['outside', 'secondHarmonic', 'thirdHarmonic'] as const;

function kindOf(air: Airwaves, { sender, hearer, distanceM }: Edge): Offender['kind'] {
  const [from, to] = [air.linkAt(sender), air.linkAt(hearer)];
  if (from === null) return OUTSIDE_KINDS[air.stations[sender].harmonic - 1];
  if (distanceM < SAME_TOWER_M) return 'sameSite';
  const sharesSite = to !== null && air.links[from].siteIds.some((id) => air.links[to].siteIds.includes(id));
  return sharesSite ? 'frontToBack' : 'overreach';
}

function receptionAt(air: Airwaves, station: number, withCures: boolean): Reception | null {
  const { mount, noiseDbm } = air.stations[station];
  const [frequencyMHz] = air.tunings[station].heardMHz;
  if (noiseDbm === null || frequencyMHz === undefined) return null;
  const offenders = air
    .offendersOf(station)
    .filter(
      ({ load }, at) => at < LISTED_OFFENDERS && load >= Math.min(LEAST_LISTED_LOAD, air.mostLoad / 100),
    )
    .map(({ edge, load }): Offender => {
      const { name, ownerId, harmonic, mount: from } = air.stations[edge.sender];
      return {
        name,
        hopId: harmonic === 0 ? ownerId : null,
        emitterId: harmonic === 0 ? null : ownerId,
        from: { lat: from.lat, lon: from.lon },
        frequencyMHz: air.tunings[edge.sender].sentMHz.reduce((a, b) =>
          Math.abs(b - frequencyMHz) < Math.abs(a - frequencyMHz) ? b : a,
        ),
        kind: kindOf(air, edge),
        levelDbm: noiseDbm + decibelsOf(load),
        degradationDb: degradationDbOf(load),
        distanceM: edge.distanceM,
        terrainLossDb: edge.terrainLossDb,
      };
    });
  const isHarmed = air.isHarmed(station);
  return {
    at: { lat: mount.lat, lon: mount.lon },
    frequencyMHz,
    noiseDbm,
    degradationDb: degradationDbOf(air.loads[station]),
    isHarmed,
    offenders,
    cures: isHarmed && withCures ? curesFor(air, station) : [],
  };
}

function linkFrequencies(air: Airwaves, at: number, withCures: boolean): LinkFrequencies {
  const { hopId, hopIds, siteIds, title, plan, assignment, input, stations } = air.links[at];
  const ends = ENDS.map((end): FrequencyEnd => {
    const { name, lat, lon } = input.sites.at(-end)!;
    const sent = stations[end].powerDbm === null ? [] : air.tunings[2 * at + end].sentMHz;
    return {
      siteId: siteIds[end],
      name,
      lat,
      lon,
      azimuthDeg: stations[end].azimuthDeg,
      dishName: input.catalogue.get('dish', input.link.ends[end].dishKey).name,
      transmitMHz: sent[0] ?? null,
      diversityMHz: sent[1] ?? null,
      reception: receptionAt(air, 2 * at + end, withCures),
    };
  }) as LinkFrequencies['ends'];
  return {
    hopId,
    hopIds,
    title,
    ends,
    plan: plan && { key: plan.key, name: plan.name, widthMHz: plan.widthMHz, pairs: plan.pairs },
    assignment,
    polarization: input.link.polarization,
    degradationDb: assignment && Math.max(...ends.map(({ reception }) => reception?.degradationDb ?? 0)),
  };
}

/** The network as it is tuned now. */
export function reportOf(network: Network, withCures: boolean): FrequencyReport {
  const { links, maxDegradationDb } = network;
  const air = new Airwaves(network, links.map(presentChoiceOf));
  return {
    maxDegradationDb,
    links: links.map((_, at) => linkFrequencies(air, at, withCures)),
    outsideReceivers: air.stations.flatMap(({ harmonic, name, ownerId }, station) => {
      const reception = harmonic > 0 && receptionAt(air, station, withCures);
      return reception ? { ...reception, emitterId: ownerId, name } : [];
    }),
    sites: siteHalvesOf(links),
    conflicts: conflictsOf(links),
  };
}
