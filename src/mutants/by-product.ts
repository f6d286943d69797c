import type { Driver } from '../protocol/driver.js';
import type { CommandReply, Reply, Request } from '../protocol/messages.js';
import type { Product } from '../engine/index.js';

/** Keeps one product's markets on one driver and the rest on another, and looks like one venue. */
export class ByProduct implements Driver {
  /** By market, in the order of creation. */
  private readonly homes = new Map<string, Driver>();

  constructor(
    private readonly product: Product,
    private readonly chosen: Driver,
    private readonly other: Driver,
  ) {}

  async send(request: Request): Promise<Reply> {
    if (request.op === 'hello') return this.chosen.send(request);
    if (request.op === 'reset') this.homes.clear();
    if (!('market' in request) || request.op === 'custom') return this.sendToBoth(request);

    const isChosen = request.op === 'createMarket' && request.product === this.product;
    const home = this.homes.get(request.market) ?? (isChosen ? this.chosen : this.other);
    const reply = await home.send(request);
    if (request.op === 'createMarket' && !('refusal' in reply))
      this.homes.set(request.market, home);
    return reply;
  }

  private async sendToBoth(request: Request): Promise<CommandReply> {
    const reply = (await this.other.send(request)) as CommandReply;
    if (reply.refusal) return reply;
    const { events } = (await this.chosen.send(request)) as CommandReply;
    const markets = [...this.homes.keys()];
    return {
      events: [...reply.events, ...events].sort(
        (a, b) => markets.indexOf(a.market) - markets.indexOf(b.market),
      ),
    };
  }
}
