import type { Driver } from '../protocol/driver.js';
import { referenceDriver, VenueDriver } from '../driver/reference/driver.js';
import { spec, Venue } from '../engine/index.js';
import { ByProduct } from './by-product.js';
import { venueNamed } from './catalogue.js';
import type { Variation } from './mutant.js';

export function driverOf(variation: Variation & { readonly name: string }): Driver {
  // The engine takes from `parts` only those that it knows.
  const { name, adapter, product, Venue: VariedVenue = Venue, ...parts } = variation;
  const rules = { ...spec, ...variation.rules };
  const varied = new VenueDriver(name, (onEvent) => new VariedVenue({ rules, parts, onEvent }));
  const adapted = adapter?.(varied) ?? varied;
  return product ? new ByProduct(product, adapted, referenceDriver()) : adapted;
}

/** As the default export, it makes this module a source of drivers whose argument is a name. */
export default function driverNamed(name = ''): Driver {
  return driverOf(venueNamed(name));
}
