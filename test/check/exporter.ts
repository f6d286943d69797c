// Writes a log from a trace, as a venue's own exporter would from its tables.
const EPOCH_MS = Date.UTC(2024, 2, 1);

/** A clock that is never on a whole millisecond. */
const timeOf = (seconds) =>
  seconds && new Date(EPOCH_MS + Math.round(seconds * 1000)).toISOString().replace('Z', '337Z');

/** The trace must have market events, and a view after each command. Gives each market's events. */
export function exported(trace) {
  const messages = trace.split('\n').flatMap((line) => (line ? JSON.parse(line.slice(2)) : []));
  const exchanges = messages.flatMap((request, at) =>
    at % 2 === 0 ? { request, reply: messages[at + 1] } : [],
  );
  const logs = [];
  let [markets, now, minimumAuction] = [new Map(), '0', '0'];

  exchanges.forEach(({ request, reply }, at) => {
    if (!reply.events) return;
    const viewOf = (market) => {
      for (let next = at + 1; exchanges[next]?.request.op === 'view'; next++) {
        if (exchanges[next].request.market === market) return exchanges[next].reply.view;
      }
    };
    const write = (name, kind, fields) => {
      const log = markets.get(name);
      log.push({ kind, time: timeOf(now), market: log[0].market, ...fields });
    };
    const { op, market, tick, riskModel, action } = reply.refusal ? {} : request;
    if (op === 'reset') [markets, now, minimumAuction] = [new Map(), '0', '0'];
    if (op === 'beginBlock') now = request.time;
    if (op === 'setNetwork' && request.minimumAuction) {
      minimumAuction = request.minimumAuction;
      for (const name of markets.keys()) write(name, 'update', { minimumAuction });
    }
    if (op === 'createMarket') {
      const { triggers } = viewOf(market);
      const assetDecimals = request.assetDecimals && +request.assetDecimals;
      const terms = { tick, assetDecimals, riskModel, triggers, minimumAuction };
      markets.set(market, [{ kind: 'market', market: `${market}-${logs.length}`, ...terms }]);
      logs.push(markets.get(market));
    }
    if (op === 'updateMarket') write(market, 'update', { riskModel, triggers: request.triggers });
    if (['terminate', 'close'].includes(action?.kind)) write(market, 'settlement', {});

    reply.events.forEach(({ kind, market, price, cause, buyer, seller }, index) => {
      const own = (events) => events.filter((each) => each.market === market);
      const before = own(reply.events.slice(0, index));
      if (kind === 'mark-price') write(market, kind, { price });
      if (kind === 'trade') {
        const network = [buyer, seller].includes('network') || undefined;
        write(market, kind, { price, network, order: request.order && request.id });
      }
      if (kind === 'auction-started' || kind === 'auction-extended') {
        const breach = before.findLast((each) => each.kind === 'significant-price-change');
        const end = timeOf(viewOf(market)?.auction?.end);
        write(market, kind, { cause, end, price: cause === 'price' ? breach?.price : undefined });
      }
      if (kind === 'auction-ended') {
        const trade = own(reply.events).find((each) => each.kind === 'trade');
        write(market, kind, { cause, price: trade?.price ?? null });
      }
    });
  });
  return logs;
}
