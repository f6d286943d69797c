import './governance.js';
import './liquidity.js';
import './margin.js';
import './positions.js';
import './insurance.js';
