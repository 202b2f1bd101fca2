/** Dummies on the outside networks, against the best of eight other tools. Every network is checked for exact order. */
import { synthesise } from '../../core/synthesis/synthesise.ts';
import { hasCases } from '../support/shared.ts';
import { countDummies, faultsOfOrder } from '../synthesis/support/checker.ts';
import { peerNetworks } from '../synthesis/support/networks.ts';

function measure(peer: ReturnType<typeof peerNetworks>[number]) {
  const before = process.cpuUsage();
  const { network, dropped } = synthesise(peer.precedence);
  const { user, system } = process.cpuUsage(before);
  const faults = faultsOfOrder(peer.precedence, network);
  if (faults.length > 0) throw new Error(`${peer.name}: ${faults[0]}`);
  const links = peer.precedence.relations.length - dropped.length;
  return { ...peer, links, dummies: countDummies(network), seconds: (user + system) / 1e6 };
}

if (hasCases) {
  const results = peerNetworks().map(measure);
  console.log(
    '| Set | Networks | Links | Best peer | Fewest at the fewest events | Tautline | Fewer / more than the best peer | Slowest, s |',
  );
  console.log('|---|--:|--:|--:|--:|--:|--:|--:|');
  for (const name of new Set(results.map(({ set }) => set))) {
    const set = results.filter((result) => result.set === name);
    const totals = (['links', 'bestPeer', 'reference', 'dummies'] as const).map((count) =>
      set.reduce((sum, result) => sum + result[count], 0).toLocaleString('en'),
    );
    const fewer = set.filter(({ dummies, bestPeer }) => dummies < bestPeer).length;
    const more = set.filter(({ dummies, bestPeer }) => dummies > bestPeer).length;
    const slowest = Math.max(...set.map(({ seconds }) => seconds)).toFixed(2);
    console.log(`| ${[name, set.length, ...totals, `${fewer} / ${more}`, slowest].join(' | ')} |`);
  }
}
