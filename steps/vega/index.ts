// The steps of Vega core's own feature files. docs/vega.md says how they are read.
import './time.js';
import './network.js';
import './definitions.js';
import './markets.js';
import './oracles.js';
import './orders.js';
import './order-changes.js';
import './market-data.js';
import './market-checks.js';
import './order-checks.js';
import './money.js';
