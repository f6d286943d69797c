import { expect } from 'chai';
import { execFile, execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import https from 'node:https';
import { join } from 'node:path';
import { json } from 'node:stream/consumers';
import { describe, it } from 'node:test';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { DriverFault, Session } from '../../src/driver/links/session.js';
import { driverSource } from '../../src/driver/links/source.js';
import { UsageError } from '../../src/text/usage-error.js';
import { MAIN } from '../run/workspace.js';
import { errorOf, listening, scratchDirectory, venues, workedExchange } from './helpers.js';

const END_BLOCK = { op: 'endBlock' } as const;
const HELLO = { protocol: '1', name: 'service', version: '1', capabilities: [] };

function sessionOf(t, url, { headers = [], ...options } = {}) {
  const session = new Session({ source: driverSource(url, headers), ...options });
  t.after(() => session.close());
  return session;
}

/** Answers plainly, but for the operations that have a habit. */
function serviceWith(habits) {
  return createServer(async (request, response) => {
    const { id, op } = await json(request);
    const reply = { id, ...(op === 'hello' ? HELLO : { events: [] }) };
    if (op in habits) habits[op](response, reply, request);
    else response.end(JSON.stringify(reply));
  });
}

function repeat(response, text) {
  const timer = setInterval(() => response.write(text), 20);
  response.on('close', () => clearInterval(timer));
}

async function freePort(t) {
  const server = createServer();
  const { port } = new URL(await listening(t, server));
  await new Promise((closed) => server.close(closed));
  return Number(port);
}

describe('a service as the driver', { concurrency: true }, () => {
  it('gives the worked exchange, by POSTs on one connection, traced a line each', async (t) => {
    const seen = new Set();
    const server = createServer(venues()).on('request', ({ method, url, socket, headers }) =>
      seen.add(`${method} ${url} ${headers['content-type']} ${socket.remotePort}`),
    );
    const traceFile = join(scratchDirectory(t), 'trace');
    const session = sessionOf(t, `${await listening(t, server)}/prim?a=b`, { traceFile });
    await session.start();
    const { requests, replies } = workedExchange();
    for (const { id, ...request } of requests.slice(2)) {
      const reply = await (request.op === 'view' ? session.view('m') : session.command(request));
      expect({ id, ...reply }).to.deep.equal(replies[id - 1]);
    }
    expect([...seen].join()).to.match(/^POST \/prim\?a=b application\/json \d+$/);
    expect(readFileSync(traceFile, 'utf8').trim().split('\n')).to.have.length(2 * requests.length);
  });

  it('is waited for, through refused connections and a gateway that is not ready', async (t) => {
    const port = await freePort(t);
    const started = sessionOf(t, `http://127.0.0.1:${port}`).start();
    await sleep(300);
    const statuses = [502, 503, 200];
    const hello = (response, reply) =>
      response.writeHead(statuses.shift()).end(JSON.stringify(reply));
    await listening(t, serviceWith({ hello }), port);
    expect([await started, statuses]).to.deep.equal([HELLO, []]);
  });

  it('is at fault if it never comes up', async (t) => {
    const url = `http://127.0.0.1:${await freePort(t)}/`;
    const fault = await errorOf(sessionOf(t, url, { timeoutMs: 2000 }).start());
    expect(fault).to.be.instanceOf(DriverFault);
    expect(fault.message).to.contain(`${url} did not come up within 2s: it refused the connection`);
  });

  it('is asked again for a reset that met a closed connection, but never for an order', async (t) => {
    const counts = { reset: 0, endBlock: 0 };
    const dropFirst = (op) => (response, reply) =>
      counts[op]++ === 0 ? response.destroy() : response.end(JSON.stringify(reply));
    const server = serviceWith({ reset: dropFirst('reset'), endBlock: dropFirst('endBlock') });
    const session = sessionOf(t, await listening(t, server));
    await session.start();
    expect((await errorOf(session.command(END_BLOCK))).message).to.contain('closed the connection');
    expect(counts).to.deep.equal({ reset: 2, endBlock: 1 });
  });

  const faults = [
    [
      (r, reply) => r.writeHead(500).end(JSON.stringify(reply)),
      /status 500 Internal Server Error: /,
    ],
    [(r) => r.writeHead(503).end(), /status 503 Service Unavailable\n/],
    [(r) => r.writeHead(307, { location: '/new?k=v' }).end(), /307.*not followed: \/new\?\*\*\*\n/],
    [(r) => r.writeHead(204).end(), /an empty body/],
    [(r) => r.end('<h1>Welcome</h1>'), /a body that is not JSON: <h1>/],
    [(r, reply) => r.end(JSON.stringify({ ...reply, id: '2' })), /without the request's id "3"/],
    [(r, { id }) => r.end(JSON.stringify({ id })), /wrong shape: events: missing/],
    [(r) => r.end('{"error":"no such op"}'), /answered with an error: no such op/],
    [(r) => r.end(Buffer.alloc(17 * 2 ** 20)), /over the limit of 16777216 bytes/],
    [(r) => r.write('{', () => r.destroy()), /closed the connection in mid-answer/],
    [(r) => r.socket.end('SSH-2.0\r\n'), /a response that is not HTTP/],
    [() => {}, /no whole answer within 2s/, 2000],
    [(r) => repeat(r, '\n'), /no whole answer within 2.1s/, 2100],
    [
      (r) => repeat(r.socket, 'HTTP/1.1 102 Processing\r\n\r\n'),
      /no whole answer within 2.2s/,
      2200,
    ],
  ];
  for (const [endBlock, message, timeoutMs] of faults) {
    it(`is at fault: ${message}`, async (t) => {
      const session = sessionOf(t, await listening(t, serviceWith({ endBlock })), { timeoutMs });
      await session.start();
      const fault = await errorOf(session.command(END_BLOCK));
      expect(fault).to.be.instanceOf(DriverFault);
      expect(fault.message).to.match(message);
      expect(await session.start()).to.deep.equal(HELLO);
    });
  }
});

describe('a service over HTTPS', () => {
  it('is trusted only with an authority for its certificate', async (t) => {
    const [key, cert] = ['key', 'cert'].map((name) => join(scratchDirectory(t), name));
    const request =
      'req -x509 -nodes -newkey rsa:2048 -subj /CN=prim -addext subjectAltName=IP:127.0.0.1';
    execFileSync('openssl', [...request.split(' '), '-keyout', key, '-out', cert], {
      stdio: 'ignore',
    });
    const server = https.createServer(
      { key: readFileSync(key), cert: readFileSync(cert) },
      venues(),
    );
    const url = (await listening(t, server)).replace('http', 'https');
    const fault = await errorOf(sessionOf(t, url).start());
    expect(fault.message).to.match(/self.signed certificate.*NODE_EXTRA_CA_CERTS/);

    const script = `import { Session } from './dist/src/driver/links/session.js';
      const session = new Session({ source: ${JSON.stringify(driverSource(url))} });
      console.log((await session.start()).protocol);`;
    const env = { ...process.env, NODE_EXTRA_CA_CERTS: cert };
    const { stdout } = await promisify(execFile)(
      process.execPath,
      ['--input-type=module', '-e', script],
      { env },
    );
    expect(stdout).to.equal('1\n');
  });
});

describe("a service's secrets", () => {
  const SECRETS = /t0ken|pa55|qu3ry|YW5uOnBhNTU/;
  const told = ({ url, headers }) => `${url} ${headers.authorization} ${headers['x-key'].slice(7)}`;
  const escaped = (value) => JSON.stringify(value).replaceAll('0', '\\u0030');

  async function exchangeWith(t, habits) {
    process.env.PRIM_TEST_TOKEN = 't0ken/+=';
    t.after(() => delete process.env.PRIM_TEST_TOKEN);
    const url = (await listening(t, serviceWith(habits))).replace('//', '//ann:pa55%40word@');
    const traceFile = join(scratchDirectory(t), 'trace');
    const headers = ['X-Key: Bearer ${PRIM_TEST_TOKEN}', 'X-Price: 1000'];
    const session = sessionOf(t, `${url}/v1?key=qu3ry`, { headers, traceFile });
    const implementation = await session.start();
    const outcome = await session.command(END_BLOCK).catch((fault) => fault.message);
    expect(JSON.stringify([implementation, outcome]) + readFileSync(traceFile)).not.to.match(
      SECRETS,
    );
    return outcome;
  }

  it('reach the service', async (t) => {
    let received;
    await exchangeWith(t, { endBlock: (r, _, request) => ((received = told(request)), r.end()) });
    expect(received).to.equal(`/v1?key=qu3ry Basic ${btoa('ann:pa55@word')} t0ken/+=`);
  });

  const echoes = {
    'a bad status': (r, _, request) => r.writeHead(401).end(escaped({ bad: told(request) })),
    'a redirect': (r, _, request) => r.writeHead(302, { location: request.url }).end(),
    'a page': (r, _, request) => r.end(`${'.'.repeat(288)}${told(request)}`),
    'an error': (r, { id }, request) => r.end(escaped({ id, error: told(request) })),
    'a wrong shape': (r, { id }, request) => r.end(escaped({ id, events: told(request) })),
  };
  for (const [where, endBlock] of Object.entries(echoes)) {
    it(`are hidden when it repeats them in ${where}`, async (t) => {
      expect(await exchangeWith(t, { endBlock })).to.match(/^The driver /);
    });
  }

  it('are hidden in the free text of a sound reply, whose other values stay', async (t) => {
    const events = [{ kind: 'mark-price', market: 'm', price: '1000' }];
    const reply = await exchangeWith(t, {
      hello: (r, hello, request) => r.end(escaped({ ...hello, name: told(request) })),
      endBlock: (r, { id }, request) =>
        r.end(escaped({ id, events, refusal: { reason: 'off-tick', detail: told(request) } })),
    });
    const refusal = { reason: 'off-tick', detail: '/v1?*** Basic *** ***' };
    expect(reply).to.deep.equal({ events, refusal });
  });

  const URL = 'http://127.0.0.1/';
  const mistakes = [
    ['http://ann:pa55@127.0.0.1:port', [], /URL is not valid/],
    ['http://ann:pa55%@127.0.0.1', [], /percent-encode/],
    ['ws://ann:pa55@127.0.0.1', [], /starts with http/],
    ['127.0.0.1:8080/?qu3ry', [], /starts with http/],
    ['prim serve', ['A: t0ken'], /needs a --driver that is a URL/],
    [URL, ['Bearer t0ken'], /expected "Name: value"/],
    [URL, ['A: t0ken\r\nB: c'], /--header A: .*one line/],
    [URL, ['A: '], /--header A: the value is empty/],
    [URL, ['Content-Length: 1'], /sets this header itself/],
    [URL, ['A: t0ken ${PRIM_TEST_UNSET}'], /PRIM_TEST_UNSET is not set/],
  ];
  it('stay out of the errors for a bad URL or header', () => {
    for (const [text, headers, message] of mistakes) {
      const error = expect(() => driverSource(text, headers)).to.throw(UsageError, message);
      error.with.property('message').that.does.not.match(SECRETS);
    }
  });
});

describe('a proxy', { skip: !process.allowedNodeEnvironmentFlags.has('--use-env-proxy') }, () => {
  for (const [name, env, isUsed] of [
    ['is used with NODE_USE_ENV_PROXY=1', { NODE_USE_ENV_PROXY: '1' }, true],
    ['is used with --use-env-proxy', { NODE_OPTIONS: '--use-env-proxy' }, true],
    [
      'is not used for a host in NO_PROXY',
      { NODE_USE_ENV_PROXY: '1', NO_PROXY: '127.0.0.1' },
      false,
    ],
    ['is not used unasked', {}, false],
  ]) {
    it(name, async (t) => {
      const greeted = [];
      const [url, HTTP_PROXY] = await Promise.all(
        ['service', 'proxy'].map((who) => {
          const hello = (response, reply) =>
            response.end(JSON.stringify(reply), () => greeted.push(who));
          return listening(t, serviceWith({ hello }));
        }),
      );
      const options = { cwd: scratchDirectory(t), env: { HTTP_PROXY, ...env } };
      await promisify(execFile)(process.execPath, [MAIN, 'init', '--driver', url], options);
      expect(greeted).to.eql([isUsed ? 'proxy' : 'service']);
    });
  }
});
